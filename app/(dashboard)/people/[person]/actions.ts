"use server";

import { z } from "zod";
import { currentActor } from "@/lib/auth/current-actor";
import { createPasswordLink, type PasswordLink } from "@/lib/auth/password-link";
import { signOutPerson } from "@/lib/auth/sign-out-person";
import { endRole } from "@/lib/people/end-role";
import { type Refusal, refusal } from "@/lib/rows/refusal";
import type { Outcome } from "@/lib/rows/write/change";
import { writeOne } from "@/lib/rows/write/write";
import { endOfDay, startOfDay } from "@/lib/time/moments";

const name = z.string().min(1).max(1000);
const giving = z.strictObject({
  person: name,
  role: name,
  firstDay: z.iso.date().optional(),
  lastDay: z.iso.date().optional(),
});
const ending = z.strictObject({ id: name, version: z.int() });

const MALFORMED = "The request could not be read. Reload the page and try again.";

export async function giveWorkspaceRole(input: z.input<typeof giving>): Promise<Outcome> {
  const actor = await currentActor();
  const { data } = giving.safeParse(input);
  if (!data) return refusal("malformed", MALFORMED);
  const { person, role, firstDay, lastDay } = data;
  const { timeZone } = actor.access.policy.settings;
  const values = {
    person,
    role,
    ...(firstDay && { from: startOfDay(firstDay, timeZone) }),
    ...(lastDay && { until: endOfDay(lastDay, timeZone) }),
  };
  return writeOne(actor, { resource: "assignments", action: "create", values });
}

export async function endWorkspaceRole(input: z.input<typeof ending>): Promise<Outcome> {
  const actor = await currentActor();
  const { data } = ending.safeParse(input);
  return data ? endRole(actor, data.id, data.version) : refusal("malformed", MALFORMED);
}

export async function makePasswordLink(person: string): Promise<PasswordLink | Refusal> {
  const actor = await currentActor();
  const { data } = name.safeParse(person);
  return data ? createPasswordLink(actor, data) : refusal("malformed", MALFORMED);
}

export async function signOutEverywhere(person: string): Promise<Outcome> {
  const actor = await currentActor();
  const { data } = name.safeParse(person);
  return data ? signOutPerson(actor, data) : refusal("malformed", MALFORMED);
}
