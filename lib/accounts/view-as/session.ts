import { and, eq, gt, isNotNull, isNull } from "drizzle-orm";
import type { Database } from "@/db/client";
import { sessions } from "@/db/schema";
import { transact } from "@/db/transaction";
import { type Access, personId, reachedProjects } from "@/lib/access/access";
import { mayEver } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { matches, type Predicate } from "@/lib/access/predicate";
import { mayViewAs, mayViewAsOn, whyNotWhileViewing } from "@/lib/access/viewing";
import { refusal, rowIsGone, type Refusal } from "@/lib/model/problems/refusal";
import { REFUSED, START_VIEWING, STOP_VIEWING } from "@/lib/model/resources/audit-actions";
import { textsOf } from "@/lib/model/resources/value";
import { hashToken } from "@/lib/platform/token";
import { actAs, type Actor } from "@/lib/rows/actor";
import { append } from "@/lib/rows/audit/append";
import { recordRefusals } from "@/lib/rows/audit/attempts";
import { type Choice, listChoices } from "@/lib/rows/choices";
import { findRow, getRow } from "@/lib/rows/get";

const VIEWING_MINUTES = 30;

const CANNOT_VIEW_AS = "You cannot view as this person.";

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
  if (!viewer || !person) return rowIsGone({ singular: "person" });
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

export interface Banner {
  name: string;
  until: string;
  millisecondsLeft: number;
  /** The viewer's right covers only some projects. */
  isPartial: boolean;
}

/** Null unless the person is viewing as someone. */
export async function loadBanner({ db, access }: Actor): Promise<Banner | null> {
  const { identity, viewing, clock } = access;
  if (!viewing || identity.kind !== "person" || !identity.viewingAs) return null;
  const { id, until } = identity.viewingAs;
  const person = await getRow({ db, access: viewing.viewer }, "people", id);
  return {
    name: textsOf(person?.name ?? person?.email)[0] ?? "another person",
    until,
    millisecondsLeft: Date.parse(until) - Date.parse(clock.now),
    isPartial: !mayViewAsOn(viewing.viewer, null),
  };
}

/** Whom this person may view as. A search also finds those whom they see but may not view as, and says so. */
export async function listViewable(actor: Actor, q = ""): Promise<Choice[]> {
  if (!mayViewAsAnyone(actor.access)) return [];
  const isSearch = q.trim() !== "";
  const found = await listChoices(actor, { resource: "people", field: "id", q }, isSearch || withinReach(actor));
  const judged = await Promise.all(found.map(async (each) => ({ ...each, whyNot: await whyNot(actor, each.value) })));
  return judged.filter((choice) => isSearch || !choice.whyNot);
}

/** It gives no cause, since a person's projects and their being active may be hidden. */
async function whyNot(actor: Actor, id: string): Promise<string | undefined> {
  if (id === personId(actor.access)) return "This is you.";
  return (await mayStartViewing(actor, id)) ? undefined : CANNOT_VIEW_AS;
}

/** It only keeps the first choices from all being people on other projects. */
function withinReach({ access }: Actor): Predicate {
  if (mayViewAsOn(access, null)) return true;
  const projects = new Set([...reachedProjects(access)].filter((project) => mayViewAsOn(access, project)));
  return matches(access, resourceOf(access.policy, "people"), { projects });
}
