import { and, eq, gt, isNotNull, isNull } from "drizzle-orm";
import type { Database } from "@/db/client";
import { sessions } from "@/db/schema";
import { transact } from "@/db/transaction";
import { type Access, personId } from "@/lib/access/access";
import { mayEver } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { mayViewAs, whyNotWhileViewing } from "@/lib/access/viewing";
import { noSuchRow, type Refusal, refusal } from "@/lib/model/problems/refusal";
import { REFUSED, START_VIEWING, STOP_VIEWING } from "@/lib/model/resources/audit-actions";
import { hashToken } from "@/lib/platform/token";
import { type Actor, actAs } from "@/lib/rows/actor";
import { append } from "@/lib/rows/audit/append";
import { recordRefusals } from "@/lib/rows/audit/attempts";
import { findRow } from "@/lib/rows/get";

const VIEWING_MINUTES = 30;

export const CANNOT_VIEW_AS = "You cannot view as this person.";

type Session = Pick<typeof sessions.$inferSelect, "tokenHash" | "person" | "viewingAs" | "viewingUntil">;

export function mayViewAsAnyone(access: Access): boolean {
  return mayEver(access, resourceOf(access.policy, "access"), "view-as");
}

/** Whether this person could start viewing as that one, whose row they may view. */
export async function mayStartViewing({ db, access }: Actor, id: string): Promise<boolean> {
  if (!mayViewAsAnyone(access)) return false;
  return mayViewAs({ viewer: access, viewed: (await actAs(db, { kind: "person", id })).access });
}

export async function startViewing(actor: Actor, sessionId: string, name: string): Promise<{ ok: true } | Refusal> {
  const { db, access } = actor;
  const whyNot = whyNotWhileViewing(access.identity);
  if (whyNot) return refusal("forbidden", whyNot);
  const [viewer, person] = [personId(access), await findRow(actor, "people", name)];
  if (!viewer || !person) return refusal("not-found", noSuchRow(resourceOf(access.policy, "people")));
  const about = { resource: "people", row: person.id };
  if (!(await mayStartViewing(actor, person.id))) {
    await recordRefusals(db, access.identity, [{ ...about, action: `${REFUSED}view-as`, reason: "forbidden" }]);
    return refusal("forbidden", CANNOT_VIEW_AS);
  }

  const { now } = access.clock;
  const viewingUntil = new Date(Date.parse(now) + VIEWING_MINUTES * 60_000).toISOString();
  const isOwn = and(eq(sessions.tokenHash, hashToken(sessionId)), eq(sessions.person, viewer));
  return transact(db, async (tx) => {
    const started = await tx
      .update(sessions)
      .set({ viewingAs: person.id, viewingUntil })
      .where(and(isOwn, gt(sessions.expiresAt, now), isNull(sessions.viewingAs)))
      .returning({ person: sessions.person });
    if (started.length === 0) return refusal("stale", "Your session has changed. Reload the page and try again.");
    await append(tx, access.identity, now, [{ ...about, action: START_VIEWING }]);
    return { ok: true } as const;
  });
}

export async function stopViewing(db: Database, sessionId: string): Promise<void> {
  await stop(db, hashToken(sessionId));
}

/** The session's actor while it views as someone. Once the time is up or the right is gone, the viewing ends here. */
export async function viewingActor(db: Database, session: Session): Promise<Actor | undefined> {
  const { tokenHash, person, viewingAs, viewingUntil } = session;
  if (!viewingAs || !viewingUntil) return undefined;
  const actor = await actAs(db, { kind: "person", id: person, viewingAs: { id: viewingAs, until: viewingUntil } });
  const { viewing, clock } = actor.access;
  const isInTime = clock.now < viewingUntil;
  if (isInTime && viewing && mayViewAs(viewing)) return actor;
  await stop(db, tokenHash, isInTime ? "forbidden" : "expired");
  return undefined;
}

function stop(db: Database, tokenHash: string, reason?: string): Promise<void> {
  const isViewing = and(eq(sessions.tokenHash, tokenHash), isNotNull(sessions.viewingAs));
  return transact(db, async (tx) => {
    // Of several requests at once, only the first finds it still going, so the end is recorded once.
    const [session] = await tx.select().from(sessions).where(isViewing).for("update");
    if (!session?.viewingAs) return;
    await tx.update(sessions).set({ viewingAs: null, viewingUntil: null }).where(isViewing);
    const entry = { action: STOP_VIEWING, resource: "people", row: session.viewingAs, reason };
    await append(tx, { kind: "person", id: session.person }, new Date().toISOString(), [entry]);
  });
}
