"use server";

import { z } from "zod";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { unreadable } from "@/lib/model/problems/refusal";
import { describeImpact, type Impact } from "@/lib/tools/impact/impact";
import { diffOfDeleting, diffOfSaving } from "@/lib/tools/impact/previews";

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
  const diff = await ("values" in data
    ? diffOfSaving(actor, data.role, data.values)
    : diffOfDeleting(actor, data.role, data.moveTo));
  return "ok" in diff ? { ok: false, message: diff.message } : describeImpact(actor, diff);
}
