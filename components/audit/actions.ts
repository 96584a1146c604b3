"use server";

import { z } from "zod";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { unreadable } from "@/lib/model/problems/refusal";
import type { Values } from "@/lib/model/resources/value";
import type { Outcome } from "@/lib/rows/write/change";
import { restoreRecord, restoreValues } from "@/lib/tools/history/restore";

const restoring = z.strictObject({
  entry: z.uuid(),
  dryRun: z.boolean().optional(),
  value: z.strictObject({ fields: z.array(z.string().max(200)).min(1).max(200), version: z.int() }).optional(),
});

/** Restores values from before the entry, or without `value` the record that it deleted. */
export async function restore(input: z.input<typeof restoring>): Promise<Outcome & { values?: Values }> {
  const actor = await currentActor();
  const { data } = restoring.safeParse(input);
  if (!data) return unreadable();
  const { entry, value, dryRun } = data;
  return value
    ? restoreValues(actor, entry, value.fields, value.version, { dryRun })
    : restoreRecord(actor, entry, { dryRun });
}
