import { and, eq } from "drizzle-orm";
import { v7 as uuid } from "uuid";
import { accounts, audit, groups, people, projects, requests, reviewItems, reviews } from "@/db/schema";
import { transact } from "@/db/transaction";
import type { StoredRow } from "@/lib/access/stored-row";
import { textsOf, type Value } from "@/lib/model/resources/value";
import { inSentence } from "@/lib/model/resources/words";
import { readerOfAll, type Actor } from "@/lib/rows/actor";
import { keyNameIn } from "@/lib/rows/audit/via";
import { isOneOf } from "@/lib/rows/condition-sql";
import type { Reader } from "@/lib/rows/select";
import { usesTwoStep } from "@/lib/rows/tables";
import { AGENTS, oneOf } from "../audit/entry";
import type { Reviewed } from "./access";
import type { Review } from "./declaration";
import { refusalsToEnd } from "./ending";
import { queueReviewerMails } from "./mail";
import { noteProgress } from "./progress";
import { countInReach, pagesInReach } from "./reach";

const SPARED = "Silence does not end this, because whoever started the review may not end it.";

/** Makes an item of everything in reach. Items are the review's bookkeeping, and only decisions on them are audited. */
export async function openReview(author: Actor, review: Review): Promise<void> {
  const { db } = author;
  const reader = readerOfAll(author);
  const total = await countInReach(reader, review);
  let done = 0;
  for await (const rows of pagesInReach(reader, review)) {
    const spared = review.onSilence === "end" ? await refusalsToEnd(author, rows) : new Map();
    const items = (await describeItems(reader, review, rows)).map((item) => ({
      ...item,
      note: spared.has(item.row) ? SPARED : null,
    }));
    await db.insert(reviewItems).values(items).onConflictDoNothing();
    done += rows.length;
    await noteProgress(db, review.id, done, total);
  }
  await transact(db, async (tx) => {
    await tx
      .update(reviews)
      .set({ status: "open", progress: null })
      .where(and(eq(reviews.id, review.id), eq(reviews.status, "opening")));
    await queueReviewerMails(tx, review.id, "opened");
  });
}

async function describeItems(
  { db, access: { policy, clock } }: Reader,
  review: Review,
  rows: readonly StoredRow[],
): Promise<(typeof reviewItems.$inferInsert)[]> {
  const named = (...keys: string[]): string[] =>
    rows.flatMap(({ values }) => keys.flatMap((key) => textsOf(values[key])));
  const byId = <Item extends { id: string | null }>(items: Item[]): Map<Value | undefined, Item> =>
    new Map(items.map((item) => [item.id, item]));
  const [persons, teams, places, asked, origins] = await Promise.all([
    db
      .select({
        id: people.id,
        name: people.name,
        lastSignInAt: accounts.lastSignInAt,
        twoStep: usesTwoStep(people.id),
      })
      .from(people)
      .leftJoin(accounts, eq(accounts.person, people.id))
      .where(isOneOf(people.id, named("person")))
      .then(byId),
    db
      .select({ id: groups.id, name: groups.name })
      .from(groups)
      .where(isOneOf(groups.id, named("_group", "group", "subgroup")))
      .then(byId),
    db
      .select({ id: projects.id, name: projects.name })
      .from(projects)
      .where(isOneOf(projects.id, named("project")))
      .then(byId),
    db
      .select({ id: requests.assignment })
      .from(requests)
      .where(isOneOf(requests.assignment, named("id")))
      .then(byId),
    db
      .select({ id: audit.row, via: audit.via })
      .from(audit)
      .where(and(isOneOf(audit.row, named("id")), eq(audit.action, "create")))
      .then(byId),
  ]);
  return rows.map(({ resource, id, values }) => {
    const text = (key: string): string | null => textsOf(values[key])[0] ?? null;
    const [person, group] = [persons.get(values.person), text("_group") ?? text("subgroup")];
    const [role, project] = [policy.roles.get(text("role") ?? "")?.name, places.get(values.project)?.name];
    const shared = policy.resources.get(text("resource") ?? "");
    const what = values.group
      ? `Member of ${teams.get(values.group)?.name}`
      : shared
        ? `Share of ${oneOf(shared)}`
        : role;
    return {
      id: uuid(),
      createdAt: clock.now,
      createdBy: review.createdBy,
      updatedAt: clock.now,
      review: review.id,
      resource: resource.key as Reviewed,
      row: id,
      project: text("project") ?? review.project,
      person: text("person"),
      group,
      role: text("role"),
      memberOf: text("group"),
      holder: person?.name ?? (group ? `The group ${teams.get(group)?.name}` : `Everyone who is ${role}`),
      what: project ? `${what} on ${project}` : String(what),
      until: text("until"),
      how: asked.has(id) ? "Asked for and approved" : howGiven(origins.get(id)?.via ?? ""),
      givenBy: text("createdBy"),
      givenAt: String(values.createdAt),
      lastSignInAt: person?.lastSignInAt,
      twoStep: person?.twoStep,
    };
  });
}

function howGiven(via: string): string {
  const [key, agent] = [keyNameIn(via), AGENTS.get(via)];
  return key ? `Given with the API key “${key}”` : agent ? `Given by ${inSentence(agent)}` : "Given directly";
}
