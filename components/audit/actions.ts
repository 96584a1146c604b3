"use server";

import { z } from "zod";
import { restoreValues } from "@/lib/audit/restore";
import { restoreRecord } from "@/lib/audit/restore-record";
import { currentActor } from "@/lib/auth/current-actor";
import { unreadable } from "@/lib/rows/refusal";
import type { Outcome } from "@/lib/rows/write/change";

const restoring = z.strictObject({
  entry: z.uuid(),
  value: z.strictObject({ fields: z.array(z.string().max(200)).min(1).max(200), version: z.int() }).optional(),
});

/** Restores values from before the entry, or without `value` the record that it deleted. */
export async function restore(input: z.input<typeof restoring>): Promise<Outcome> {
  const actor = await currentActor();
  const { data } = restoring.safeParse(input);
  if (!data) return unreadable();
  const { entry, value } = data;
  return value ? restoreValues(actor, entry, value.fields, value.version) : restoreRecord(actor, entry);
}
