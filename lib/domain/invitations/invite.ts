import { transact } from "@/db/transaction";
import type { Refusal } from "@/lib/model/problems/refusal";
import { config } from "@/lib/platform/config";
import { addressOf } from "@/lib/platform/http/own-address";
import { canMail } from "@/lib/platform/mail/queue";
import type { Actor } from "@/lib/rows/actor";
import type { Change, Outcome } from "@/lib/rows/write/change";
import { writeOne } from "@/lib/rows/write/write";
import { issueInvitationLink } from "./link";

export interface Invited {
  ok: true;
  email: string;
  /** Only where there is no mail. Otherwise the inviter never holds the link, so accepting it confirms the address. */
  url?: string;
}

export function invite(actor: Actor, values: Change["values"]): Promise<Invited | Refusal> {
  return withLink(actor, { resource: "invitations", action: "create", values });
}

/** The earlier link stops working, and the days start again. */
export function resendInvitation(actor: Actor, row: string): Promise<Invited | Refusal> {
  return withLink(actor, { resource: "invitations", action: "resend", row });
}

export function revokeInvitation(actor: Actor, row: string): Promise<Outcome> {
  return writeOne(actor, { resource: "invitations", action: "delete", row });
}

function withLink(actor: Actor, change: Change): Promise<Invited | Refusal> {
  return transact(
    actor.db,
    async (db): Promise<Invited | Refusal> => {
      const outcome = await writeOne({ ...actor, db }, change);
      if (!outcome.ok) return outcome;
      const email = String(outcome.row?.email ?? change.values?.email ?? "");
      if (canMail()) return { ok: true, email };
      return { ok: true, email, url: addressOf(config()) + (await issueInvitationLink({ ...actor, db }, outcome.id)) };
    },
    ({ ok }) => ok,
  );
}
