"use server";

import { z } from "zod";
import { currentActor } from "@/lib/auth/current-actor";
import type { Titles } from "@/lib/resources/value-words";
import { type Offer, offerFor, titlesByName } from "@/lib/rows/offer";
import { refusal } from "@/lib/rows/refusal";
import type { Outcome } from "@/lib/rows/write/change";
import { writeOne } from "@/lib/rows/write/write";

// These refresh no page, as the caller's may be gone or forbidden afterwards. The caller navigates or refreshes.

const name = z.string().min(1).max(1000);
const values = z.record(z.string(), z.unknown());
const version = z.int().optional();

const saving = z.strictObject({ resource: name, row: name.optional(), version, values });
const deleting = z.strictObject({ resource: name, row: name, version });
const searching = z.strictObject({ resource: name, field: name, q: z.string().optional(), values: values.optional() });
const naming = z.array(z.strictObject({ resource: name, name })).max(5000);

const MALFORMED = "The request could not be read. Reload the page and try again.";

/** Edits `row`, or without one creates a row. */
export async function saveRow(input: z.input<typeof saving>): Promise<Outcome> {
  const actor = await currentActor();
  const { data } = saving.safeParse(input);
  if (!data) return refusal("malformed", MALFORMED);
  return writeOne(actor, { ...data, action: data.row ? "edit" : "create" });
}

export async function deleteRow(input: z.input<typeof deleting>): Promise<Outcome> {
  const actor = await currentActor();
  const { data } = deleting.safeParse(input);
  return data ? writeOne(actor, { ...data, action: "delete" }) : refusal("malformed", MALFORMED);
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
