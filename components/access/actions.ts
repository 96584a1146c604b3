"use server";

import { z } from "zod";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { unreadable } from "@/lib/model/problems/refusal";
import { describeImpact, type Impact } from "@/lib/tools/impact/impact";
import { shiftsOfDeleting, shiftsOfSaving } from "@/lib/tools/impact/of-role";

const proposal = z.union([
  z.strictObject({ role: z.uuid(), values: z.record(z.string(), z.unknown()) }),
  z.strictObject({ role: z.uuid(), moveTo: z.string().nullable() }),
]);

/** Saving a role with these values, or deleting it. */
export type Proposal = z.input<typeof proposal>;

export async function previewImpact(input: Proposal): Promise<Impact | { ok: false; message: string }> {
  const actor = await currentActor();
  const { data } = proposal.safeParse(input);
  if (!data) return unreadable();
  const shifts = await ("values" in data
    ? shiftsOfSaving(actor, data.role, data.values)
    : shiftsOfDeleting(actor, data.role, data.moveTo));
  return "ok" in shifts ? { ok: false, message: shifts.message } : describeImpact(actor, shifts);
}
