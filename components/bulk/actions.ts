"use server";

import { refresh } from "next/cache";
import type { z } from "zod";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { applyBulk, previewBulk } from "@/lib/tools/bulk/bulk";
import { applySchema, previewSchema } from "@/lib/tools/bulk/schemas";
import type { Applied, Preview } from "@/lib/tools/bulk/task";

export async function previewTask(input: z.input<typeof previewSchema>): Promise<Preview | Refusal> {
  const actor = await currentActor();
  const { data, error } = previewSchema.safeParse(input);
  return data ? previewBulk(actor, data, data.selection) : malformed(error);
}

export async function applyTask(input: z.input<typeof applySchema>): Promise<Applied | Refusal> {
  const actor = await currentActor();
  const { data, error } = applySchema.safeParse(input);
  if (!data) return malformed(error);
  const result = await applyBulk(actor, data, data.tickets);
  refresh();
  return result;
}

function malformed({ issues }: z.ZodError): Refusal {
  return refusal("malformed", issues[0]?.message ?? "The request could not be read.");
}
