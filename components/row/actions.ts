"use server";

import { z } from "zod";
import { currentActor } from "@/lib/auth/current-actor";
import { type Deletion, describeDeletion } from "@/lib/rows/deletion";
import { type Refusal, refusal } from "@/lib/rows/refusal";

const named = z.strictObject({ resource: z.string().max(200), row: z.string().max(1000) });

export async function previewDeletion(input: z.input<typeof named>): Promise<Deletion | Refusal> {
  const actor = await currentActor();
  const { data } = named.safeParse(input);
  return data ? describeDeletion(actor, data.resource, data.row) : refusal("malformed", "Say which row to delete.");
}
