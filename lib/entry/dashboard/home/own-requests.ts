import { sql } from "drizzle-orm";
import { personId } from "@/lib/access/access";
import { maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { pointOfView } from "@/lib/access/viewing";
import { askedInWords } from "@/lib/domain/requests/mail";
import { listRenewals, type Renewal } from "@/lib/domain/requests/renewals";
import { textsOf } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { listStored } from "@/lib/rows/list";
import { at } from "@/lib/rows/tables";

/** An answer stays on Home for this long, since a workspace may send no mail. */
const ANSWERED_DAYS = 3;

export interface OwnRequests {
  requests: { id: string; what: string; status: string; answer: string | null }[];
  renewals: Renewal[];
}

/** What this person waits for, has just had an answer to, or could ask to renew. Null if there is nothing. */
export async function loadOwnRequests(actor: Actor): Promise<OwnRequests | null> {
  const { access } = actor;
  const [page, ending] = await Promise.all([
    listStored(actor, resourceOf(access.policy, "_requests"), { maxTotal: 0 }, (alias) => {
      const status = at(alias, "status");
      return sql`${at(alias, "person")} = ${personId(pointOfView(access))} and (${status} = 'pending' or (${status} <> 'withdrawn'
        and ${at(alias, "updated_at")} > ${access.clock.now}::text::timestamptz - make_interval(days => ${ANSWERED_DAYS})))`;
    }),
    listRenewals(actor),
  ]);
  const rows = maskAll(access, page.ok ? page.items : []);
  const requests = rows.map((row) => ({
    id: row.id,
    what: askedInWords(access.policy, row),
    status: String(row.status),
    answer: textsOf(row.answer)[0] ?? null,
  }));
  // A role that has just been asked for or approved needs no word about renewing it.
  const renewals = ending.filter(
    ({ role, project }) => !rows.some((row) => row.role === role && row.project === project),
  );
  return requests.length + renewals.length > 0 ? { requests, renewals } : null;
}
