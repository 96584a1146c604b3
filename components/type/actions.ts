"use server";

import { z } from "zod";
import { usesElsewhere } from "@/lib/domain/record-types/check-dependents";
import type { Reach } from "@/lib/domain/record-types/plan-exposure";
import {
  planSave,
  reviewType,
  type SavedType,
  saveType,
  type TypeRefusal,
  type TypeReview,
} from "@/lib/domain/record-types/save-type";
import { storedTexts } from "@/lib/domain/record-types/stored-texts";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { unreadable } from "@/lib/model/problems/refusal";
import { submitOnce } from "@/lib/rows/idempotency/submit-once";

const submission = z.strictObject({
  stored: z.strictObject({ id: z.uuid(), version: z.int() }).optional(),
  values: z.record(z.string(), z.unknown()).nullable(),
  keeping: z
    .record(z.string(), z.strictObject({ roles: z.array(z.string()).max(1000), shares: z.boolean() }))
    .optional(),
  // The editor consents only to the losses that its review listed.
  allowDataLoss: z
    .array(z.object({ key: z.string(), count: z.int(), rows: z.array(z.object({ id: z.uuid() })) }))
    .optional(),
});

export async function reviewTypeAction(input: z.input<typeof submission>): Promise<TypeReview | TypeRefusal> {
  const actor = await currentActor();
  const { data } = submission.safeParse(input);
  return data ? reviewType(actor, data) : unreadable();
}

/** Who sees or sets the new fields once some are kept from some roles. It reads no stored row, so each tick can ask. */
export async function findReachAction(input: z.input<typeof submission>): Promise<Reach | null> {
  const actor = await currentActor();
  const { data } = submission.safeParse(input);
  if (!data) return null;
  const { exposures, blocked } = await planSave(actor, data);
  return { exposures, blocked };
}

export async function saveTypeAction(input: z.input<typeof submission>, key?: string): Promise<SavedType> {
  const actor = await currentActor();
  const { data } = submission.safeParse(input);
  return data ? submitOnce(actor, data.stored ? undefined : key, data, saveType) : unreadable();
}

const storedField = z.strictObject({ type: z.string(), field: z.string(), isList: z.boolean() });

export async function findStoredTextsAction(input: z.input<typeof storedField>): Promise<string[]> {
  const actor = await currentActor();
  const { data } = storedField.safeParse(input);
  return data ? storedTexts(actor, data.type, data.field, data.isList) : [];
}

export async function findUsesAction(input: Omit<z.input<typeof storedField>, "isList">): Promise<string[]> {
  const actor = await currentActor();
  const { data } = storedField.omit({ isList: true }).safeParse(input);
  return data ? usesElsewhere(actor, data.type, data.field) : [];
}
