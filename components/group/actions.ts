"use server";

import { refresh } from "next/cache";
import { z } from "zod";
import type { TaskResult } from "@/components/assignment/task-form";
import { giveRole } from "@/lib/domain/assignments/add-crew";
import { termsSchema } from "@/lib/domain/assignments/terms";
import { addMembers, changeMember, takeOut } from "@/lib/domain/memberships/members";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { unreadable } from "@/lib/model/problems/refusal";
import { submitOnce } from "@/lib/rows/idempotency/submit-once";
import type { Outcome } from "@/lib/rows/write/change";

const MAX_AT_ONCE = 1000;
const name = z.string().min(1).max(1000);
const names = z.array(name).max(MAX_AT_ONCE);
const adding = termsSchema.extend({ group: z.uuid(), members: names.min(1) }).strict();
const changing = termsSchema.extend({ id: z.uuid(), version: z.int() }).strict();
const giving = termsSchema.extend({ person: z.uuid(), role: name, projects: names }).strict();
const leaving = z.strictObject({ id: z.uuid(), version: z.int(), dryRun: z.boolean() });

export async function addToGroup(input: z.input<typeof adding>, key?: string): Promise<TaskResult> {
  const actor = await currentActor();
  const { data } = adding.safeParse(input);
  if (!data) return unreadable();
  const result = await submitOnce(actor, key, data, addMembers);
  refresh();
  return result;
}

export async function changeMembership(input: z.input<typeof changing>): Promise<TaskResult> {
  const actor = await currentActor();
  const { data } = changing.safeParse(input);
  if (!data) return unreadable();
  const result = await changeMember(actor, data);
  refresh();
  return result;
}

export async function takeOutOfGroup(input: z.input<typeof leaving>): Promise<Outcome> {
  const actor = await currentActor();
  const { data } = leaving.safeParse(input);
  return data ? takeOut(actor, data, { dryRun: data.dryRun }) : unreadable();
}

export async function giveGroupRole(input: z.input<typeof giving>, key?: string): Promise<TaskResult> {
  const actor = await currentActor();
  const { data } = giving.safeParse(input);
  if (!data) return unreadable();
  const result = await submitOnce(actor, key, data, giveRole);
  refresh();
  return result;
}
