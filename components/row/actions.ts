"use server";

import { z } from "zod";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { type Deletion, describeDeletion } from "@/lib/rows/deletion";

const named = z.strictObject({ resource: z.string().max(200), row: z.string().max(1000) });

export async function previewDeletion(input: z.input<typeof named>): Promise<Deletion | Refusal> {
  const actor = await currentActor();
  const { data } = named.safeParse(input);
  return data ? describeDeletion(actor, data.resource, data.row) : refusal("malformed", "Say which row to delete.");
}
