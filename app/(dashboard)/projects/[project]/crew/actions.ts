"use server";

import { refresh } from "next/cache";
import { z } from "zod";
import { type Added, type CopyPreview, previewCopy } from "@/lib/domain/assignments/add-crew";
import {
  changeAssignment,
  type Changed,
  endAccess,
  removeAssignment,
} from "@/lib/domain/assignments/change-assignment";
import { rolesHeld } from "@/lib/domain/assignments/present-crew";
import { daySchema, termsSchema } from "@/lib/domain/assignments/terms";
import { type AddedOrInvited, addOrInvite } from "@/lib/domain/invitations/invite";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import type { Actor } from "@/lib/rows/actor";
import { submitOnce } from "@/lib/rows/idempotency/submit-once";
import { applyUndo, type Undoable } from "@/lib/rows/undo";
import { undoSchema } from "@/lib/rows/undo-schema";

const MAX_SEATS = 1000;

const seats = z
  .array(termsSchema.omit({ values: true }).extend({ person: z.string(), role: z.string() }))
  .min(1, "Choose someone to add.")
  .max(MAX_SEATS, `Give at most ${MAX_SEATS} roles at a time.`);
const adding = termsSchema.extend({ project: z.string(), seats });
const assignment = z.object({ id: z.string(), version: z.int() });
const changing = termsSchema.extend({ assignment, role: z.string().optional() });
const ending = z.object({ project: z.string(), of: z.string(), lastDay: daySchema.optional() });
const copying = z.object({ project: z.string(), source: z.string() });
const holding = z.object({ project: z.string(), person: z.string() });

export async function addPeople(input: z.input<typeof adding>, key?: string): Promise<AddedOrInvited> {
  return act(adding, input, async (actor, data) => {
    const result = await submitOnce(actor, key, data, (within) => addOrInvite(within, data.project, data.seats, data));
    return result.ok ? result : { refusals: [], errors: {}, ...result };
  });
}

export async function changeTerms(input: z.input<typeof changing>): Promise<Changed> {
  return act(changing, input, (actor, data) => changeAssignment(actor, data.assignment, data));
}

export async function endRoles(input: z.input<typeof ending>): Promise<Undoable> {
  return act(ending, input, (actor, data) => endAccess(actor, data.project, data));
}

export async function removeRole(input: z.input<typeof assignment>): Promise<Undoable> {
  return act(assignment, input, removeAssignment);
}

export async function undoCrewChange(input: unknown): Promise<Undoable> {
  return act(undoSchema("assignments"), input, applyUndo);
}

export async function previewCrewCopy(input: z.input<typeof copying>): Promise<CopyPreview> {
  const actor = await currentActor();
  const { data, error } = copying.safeParse(input);
  return data ? previewCopy(actor, data.project, data.source) : malformed(error);
}

export async function findRolesHeld(input: z.input<typeof holding>): Promise<string[]> {
  const actor = await currentActor();
  const { data } = holding.safeParse(input);
  return data ? rolesHeld(actor, data.project, data.person) : [];
}

/** The page is refreshed after a refusal too, since that often means that it was out of date. */
async function act<Input, Result>(
  schema: z.ZodType<Input>,
  input: unknown,
  work: (actor: Actor, data: Input) => Promise<Result>,
): Promise<Result | ReturnType<typeof malformed>> {
  const actor = await currentActor();
  const parsed = schema.safeParse(input);
  if (!parsed.success) return malformed(parsed.error);
  const result = await work(actor, parsed.data);
  refresh();
  return result;
}

function malformed({ issues }: z.ZodError): Extract<Added, { ok: false }> {
  return { ok: false, message: issues[0]?.message ?? "The request could not be read.", refusals: [], errors: {} };
}
