import { and, eq, isNull, lt, lte, sql } from "drizzle-orm";
import { NIL } from "uuid";
import { z } from "zod";
import type { Database } from "@/db/client";
import { inGroup, reviewItems, reviews } from "@/db/schema";
import { transact } from "@/db/transaction";
import { mask } from "@/lib/access/mask";
import { resourceOf, type Policy } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import { formatDate } from "@/lib/base/time/format";
import { endOfDay } from "@/lib/base/time/moments";
import { everyQuestion, type Question } from "@/lib/access/role-grants";
import { textsOf, type Row } from "@/lib/model/resources/value";
import { handler, queueJob, type Handler } from "@/lib/platform/jobs/job";
import { canMail, queueMail, type Message } from "@/lib/platform/mail/queue";
import { actAs, type Actor } from "@/lib/rows/actor";
import { isOneOf } from "@/lib/rows/condition-sql";
import { findRow, getRow } from "@/lib/rows/get";
import { loadByIds } from "@/lib/rows/load";
import type { Reader } from "@/lib/rows/select";
import { addDays } from "../assignments/days";
import { findNearest } from "../requests/nearest";
import { mailOnce, noteReminder } from "../requests/reminders";
import { REVIEWED } from "./access";
import { countOutcomes } from "./counts";
import { PAGE_SIZE } from "./reach";

const REMINDED_DAYS_BEFORE = 2;

const REVIEWERS = { name: "reviewers", schema: z.object({ review: z.uuid(), occasion: z.enum(["opened", "due"]) }) };

type Occasion = "opened" | "due";

export async function queueReviewerMails(db: Database, review: string, occasion: Occasion): Promise<void> {
  if (canMail()) await queueJob(db, REVIEWERS, { review, occasion });
}

/** Once for each due day, and not on the day that a review opens. */
export async function remindOfDueReviews(db: Database, moment = new Date()): Promise<void> {
  const { policy, clock } = (await actAs(db, { kind: "system", name: "reviews" }, moment)).access;
  const isNear = and(lt(reviews.opensOn, clock.today), lte(reviews.dueOn, addDays(clock.today, REMINDED_DAYS_BEFORE)));
  for (const { id, dueOn } of await db
    .select()
    .from(reviews)
    .where(and(eq(reviews.status, "open"), isNear))) {
    const queued = { about: id, person: NIL, occasion: `due ${dueOn}`, expiresAt: forgottenAt(policy, dueOn) };
    await transact(db, async (tx) => (await noteReminder(tx, queued)) && queueReviewerMails(tx, id, "due"));
  }
}

function forgottenAt({ settings }: Policy, dueOn: string): string {
  return endOfDay(addDays(dueOn, 1), settings.timeZone);
}

/** Mails whoever is nearest to an undecided item. It holds one page of items at a time. */
export const reviewersHandler: Handler = handler(REVIEWERS, async (db, { review: id, occasion }) => {
  const reader = await actAs(db, { kind: "operator", isReadOnly: true });
  const { policy } = reader.access;
  const review = await findRow(reader, "_reviews", id);
  if (review?.values.status !== "open") return;
  const { dueOn } = review.values;
  const reminder = { about: id, occasion: `${occasion} ${dueOn}`, expiresAt: forgottenAt(policy, dueOn) };
  for await (const { access } of findReviewers(reader, id))
    await mailOnce(db, access, reminder, letterOf(mask(access, review), occasion));
});

async function* findReviewers(reader: Reader, review: string): AsyncGenerator<Actor> {
  const { db, access } = reader;
  const resource = resourceOf(access.policy, "_review-items");
  const rights = everyQuestion(access.policy).filter(leadsToReviewing);
  // By project, so that a page has few crews to look through.
  const place = sql<string>`coalesce(${reviewItems.project}, ${NIL})`;
  for (let last: { place: string; id: string } | undefined = { place: NIL, id: NIL }; last;) {
    const page: { place: string; id: string }[] = await db
      .select({ place, id: reviewItems.id })
      .from(reviewItems)
      .where(
        and(
          eq(reviewItems.review, review),
          isNull(reviewItems.outcome),
          sql`(${place}, ${reviewItems.id}) > (${last.place}, ${last.id})`,
        ),
      )
      .orderBy(sql`1, 2`)
      .limit(PAGE_SIZE);
    const items = await loadByIds(
      reader,
      resource,
      page.map(({ id }) => id),
    );
    const managers = await db
      .selectDistinct({ person: inGroup.person })
      .from(inGroup)
      .where(
        and(
          eq(inGroup.manager, true),
          isOneOf(
            inGroup.group,
            items.flatMap(({ values }) => values.memberOf ?? []),
          ),
        ),
      );
    yield* findNearest(reader, items, { action: "keep", rights, first: managers.map(({ person }) => person) });
    last = page[PAGE_SIZE - 1];
  }
}

function leadsToReviewing({ resource, action }: Question): boolean {
  return (
    ["share", "keep"].includes(action) ||
    (REVIEWED.some((key) => key === resource.key) && ["edit", "delete"].includes(action))
  );
}

/** A reviewer may be given an item of a review that they cannot see. */
function letterOf(review: Row | null, occasion: Occasion): Omit<Message, "to"> {
  const name = review?.name ? `“${review.name}”` : "A review of access";
  const silence = review?.onSilence === "end" ? "ends" : "stays";
  return {
    subject: occasion === "due" ? `${name} is due soon` : `${name} needs your decisions`,
    paragraphs: [
      "Please say whether each person should keep their access.",
      ...(review?.dueOn
        ? [`The last day is ${formatDate(String(review.dueOn))}. Access that nobody decides on then ${silence}.`]
        : []),
    ],
    link: { label: "Open the review", path: review ? routes.row("_reviews", review.id) : routes.list("_review-items") },
  };
}

/** Tells the author what came of their review, as far as they may still see it. */
export async function mailResult(author: Actor, id: string): Promise<void> {
  const { person } = author.access;
  const review = person && canMail() && (await getRow(author, "_reviews", id));
  if (!review) return;
  const counts = (await countOutcomes(author, id)).map(({ label, count }) => `${label}: ${count.toLocaleString("en")}`);
  await queueMail(author.db, {
    to: String(person.email),
    subject: `${review.name ? `“${review.name}”` : "Your review"} has closed`,
    paragraphs: [...(counts.length > 0 ? counts : ["It had no items that you can see."]), ...textsOf(review.progress)],
    link: { label: "Open the review", path: routes.row("_reviews", id) },
  });
}
