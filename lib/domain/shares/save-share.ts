import { z } from "zod";
import { endOfDay } from "@/lib/base/time/moments";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import type { Outcome } from "@/lib/rows/write/change";
import { writeOne } from "@/lib/rows/write/write";
import type { Terms } from "./terms";

export interface NewShare extends Terms {
  resource: string;
  row: string;
  person: string | null;
  role: string | null;
}

/** Without a `lastDay` the share ends when it did, which may be at any time of day. */
export interface ChangedShare extends Omit<Terms, "lastDay"> {
  id: string;
  version: number;
  lastDay?: string | null;
}

export async function giveShare(actor: Actor, { lastDay, ...values }: NewShare): Promise<Outcome> {
  const end = endOf(actor, lastDay);
  return end.ok
    ? writeOne(actor, { resource: "shares", action: "create", values: { ...values, until: end.until } })
    : end;
}

export async function changeShare(actor: Actor, { id, version, lastDay, ...values }: ChangedShare): Promise<Outcome> {
  const end = endOf(actor, lastDay);
  if (!end.ok) return end;
  return writeOne(actor, {
    resource: "shares",
    action: "edit",
    row: id,
    version,
    values: { ...values, until: end.until },
  });
}

function endOf({ access }: Actor, lastDay: string | null | undefined): { ok: true; until?: string | null } | Refusal {
  if (lastDay === null || lastDay === undefined) return { ok: true, until: lastDay };
  if (!z.iso.date().safeParse(lastDay).success)
    return refusal("invalid", "Give a whole date, or leave it empty.", "until");
  const until = endOfDay(lastDay, access.policy.settings.timeZone);
  // Compared as numbers, since the day after the last of 9999 is written with a sign.
  if (Date.parse(until) > Date.parse(access.clock.now)) return { ok: true, until };
  return refusal("invalid", "That day has passed. Choose today or a later one.", "until");
}
