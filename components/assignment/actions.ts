"use server";

import { z } from "zod";
import { offerHolders, whoCanPassOn } from "@/lib/domain/groups/giving";
import { keptAccessInWords } from "@/lib/domain/groups/kept-access";
import { endRole } from "@/lib/domain/people/held-roles";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { unreadable } from "@/lib/model/problems/refusal";
import type { Offer } from "@/lib/rows/offer";
import type { Outcome } from "@/lib/rows/write/change";

const name = z.string().min(1).max(1000);
const ending = z.strictObject({ id: name, version: z.int() });
const searching = z.strictObject({ resource: z.enum(["assignments", "_memberships"]), q: z.string().max(1000) });
const removing = z.strictObject({
  resource: z.enum(["assignments", "_memberships", "shares"]),
  ids: z.array(z.uuid()).max(100),
});

export type Removal = z.input<typeof removing>;

export async function searchHolders(input: z.input<typeof searching>): Promise<Offer> {
  const actor = await currentActor();
  const { data } = searching.safeParse(input);
  return { choices: data ? await offerHolders(actor, data.resource, data.q) : [] };
}

export async function findKeptAccess(input: Removal): Promise<string> {
  const actor = await currentActor();
  const { data } = removing.safeParse(input);
  return data ? (await keptAccessInWords(actor, data.resource, data.ids)).join(" ") : "";
}

export async function findWhoCanPassOn(group: string): Promise<string | null> {
  const actor = await currentActor();
  const { data } = z.uuid().safeParse(group);
  return data ? whoCanPassOn(actor, data) : null;
}

export async function endWorkspaceRole(input: z.input<typeof ending>): Promise<Outcome> {
  const actor = await currentActor();
  const { data } = ending.safeParse(input);
  return data ? endRole(actor, data.id, data.version) : unreadable();
}
