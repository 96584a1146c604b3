"use server";

import { refresh } from "next/cache";
import { z } from "zod";
import { type Conflicts, findConflicts } from "@/lib/domain/roles/constraints";
import { deleteRole, type Deletion, describeDeletion } from "@/lib/domain/roles/delete-role";
import { type SavedRole, saveRole } from "@/lib/domain/roles/editor-view";
import { emptyReads } from "@/lib/domain/roles/empty-reads";
import { offerRoles, type PickerOffer } from "@/lib/domain/roles/offer-roles";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { type Refusal, unreadable } from "@/lib/model/problems/refusal";
import { submitOnce } from "@/lib/rows/idempotency/submit-once";

const stored = z.strictObject({ id: z.uuid(), version: z.int() });
const keys = z.array(z.string());
const submission = z.strictObject({ stored: stored.optional(), values: z.record(z.string(), z.unknown()) });
const constraints = z.strictObject({
  key: z.string(),
  includes: keys.nullable(),
  maxHolders: z.int().positive().nullable(),
  maxProjects: z.int().positive().nullable(),
  excludes: z.union([keys, z.literal("all"), z.strictObject({ except: keys })]).nullable(),
});
const denies = z
  .array(z.strictObject({ resource: z.string(), actions: z.tuple([z.string()]), when: z.unknown().optional() }))
  .max(200);
const picker = z.strictObject({ key: z.string(), scope: z.enum(["workspace", "project"]).optional(), q: z.string() });
const deletion = z.strictObject({ stored, moveTo: z.string().nullable() });

export async function saveRoleAction(input: z.input<typeof submission>, key?: string): Promise<SavedRole> {
  const actor = await currentActor();
  const { data } = submission.safeParse(input);
  if (!data) return unreadable();
  const result = await submitOnce(actor, data.stored ? undefined : key, data, saveRole);
  // A newer version may name roles that the page does not know yet.
  if (data.stored && (result.ok || result.reason === "stale")) refresh();
  return result;
}

export async function findConflictsAction(input: z.input<typeof constraints>): Promise<Conflicts | null> {
  const actor = await currentActor();
  const { data } = constraints.safeParse(input);
  if (!data) return null;
  const { key, ...draft } = data;
  return findConflicts(actor, key, draft);
}

export async function offerRolesAction(input: z.input<typeof picker>): Promise<PickerOffer> {
  const actor = await currentActor();
  const { data } = picker.safeParse(input);
  return data ? offerRoles(actor, data) : { choices: [], total: 0, roles: [] };
}

export async function findEmptyReadsAction(input: z.input<typeof denies>): Promise<string[]> {
  const actor = await currentActor();
  const { data } = denies.safeParse(input);
  return data ? emptyReads(actor, data) : [];
}

export async function describeDeletionAction(id: string): Promise<Deletion | Refusal> {
  const actor = await currentActor();
  const { data } = z.uuid().safeParse(id);
  return data ? describeDeletion(actor, data) : unreadable();
}

export async function deleteRoleAction(input: z.input<typeof deletion>): Promise<{ ok: true } | Refusal> {
  const actor = await currentActor();
  const { data } = deletion.safeParse(input);
  return data ? deleteRole(actor, data.stored, data.moveTo) : unreadable();
}
