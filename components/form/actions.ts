"use server";

import { z } from "zod";
import { currentActor, isOnPublicPage } from "@/lib/entry/dashboard/sign-in/current-actor";
import { refusal, unreadable } from "@/lib/model/problems/refusal";
import type { FormDescription } from "@/lib/model/resources/form";
import { hasForm } from "@/lib/model/resources/resource";
import type { Titles } from "@/lib/model/resources/value-words";
import { deleteAsShown } from "@/lib/rows/deletion";
import { withCurrentFields } from "@/lib/rows/form";
import { submitOnce } from "@/lib/rows/idempotency/submit-once";
import { getNewForm, type NewForm } from "@/lib/rows/new-form";
import { type Offer, offerFor, titlesByName } from "@/lib/rows/offer";
import { getTransferForm } from "@/lib/rows/transfer-form";
import type { Outcome } from "@/lib/rows/write/change";
import { writeOne } from "@/lib/rows/write/write";

// These refresh no page, as the caller's may be gone or forbidden afterwards. The caller navigates or refreshes.

const name = z.string().min(1).max(1000);
const values = z.record(z.string(), z.unknown());
const version = z.int().optional();

const saving = z.strictObject({ resource: name, row: name.optional(), version, values });
const deleting = z.strictObject({ resource: name, row: name, version, shown: z.array(z.string()).optional() });
const searching = z.strictObject({ resource: name, field: name, q: z.string().optional(), values: values.optional() });
const starting = z.strictObject({ resource: name, project: name.optional() });
const transferring = z.strictObject({ resource: name, row: name });
const naming = z.array(z.strictObject({ resource: name, name })).max(5000);

const SIGNED_OUT = "You are not signed in. Sign in from another tab, then try again here.";

/** Edits `row`, or without one creates a row. */
export async function saveRow(input: z.input<typeof saving>, key?: string): Promise<Outcome> {
  const actor = await currentActor();
  const { data } = saving.safeParse(input);
  if (!data) return unreadable();
  const outcome = await submitOnce(actor, key, { ...data, action: data.row ? "edit" : "create" }, writeOne);
  // A session can end while a form is open. "There is no such project" would then mislead.
  const isLockedOut = !outcome.ok && !actor.access.person && ["forbidden", "not-found"].includes(outcome.reason);
  return isLockedOut && !(await isOnPublicPage())
    ? refusal(outcome.reason, SIGNED_OUT)
    : withCurrentFields(actor, data.resource, outcome);
}

export async function deleteRow(input: z.input<typeof deleting>): Promise<Outcome> {
  const actor = await currentActor();
  const { data } = deleting.safeParse(input);
  if (!data) return unreadable();
  const { shown, ...target } = data;
  const change = { ...target, action: "delete" };
  return shown ? deleteAsShown(actor, change, shown) : writeOne(actor, change);
}

export async function searchChoices(input: z.input<typeof searching>): Promise<Offer> {
  const actor = await currentActor();
  const { data } = searching.safeParse(input);
  return data ? offerFor(actor, data) : { choices: [] };
}

export async function findTitles(input: z.input<typeof naming>): Promise<Titles> {
  const actor = await currentActor();
  return titlesByName(actor, naming.safeParse(input).data ?? []);
}

export async function describeNewRow(input: z.input<typeof starting>): Promise<NewForm | null> {
  const actor = await currentActor();
  const { data } = starting.safeParse(input);
  const resource = data && actor.access.policy.resources.get(data.resource);
  return resource && hasForm(resource) ? getNewForm(actor, resource, data.project) : null;
}

export async function describeTransfer(input: z.input<typeof transferring>): Promise<FormDescription | null> {
  const actor = await currentActor();
  const { data } = transferring.safeParse(input);
  return data ? getTransferForm(actor, data.resource, data.row) : null;
}
