import { eq, and } from "drizzle-orm";
import { z } from "zod";
import { people } from "@/db/schema";
import { mask } from "@/lib/access/mask";
import { resourceOf, type Policy } from "@/lib/access/policy";
import type { ShapeOf, StoredRow } from "@/lib/access/stored-row";
import { routes } from "@/lib/base/routes";
import { formatDate, lastDay } from "@/lib/base/time/format";
import type { Value, Values } from "@/lib/model/resources/value";
import { handler, queueJob, type Handler } from "@/lib/platform/jobs/job";
import { canMail, queueMail, type Message } from "@/lib/platform/mail/queue";
import { actAs, type Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import type { Reader } from "@/lib/rows/select";
import type { Batch, Effect } from "@/lib/rows/write/draft";
import type { AccessRequest } from "./declaration";
import { findNearest } from "./nearest";
import { mailOnce } from "./reminders";

const ASKED = { name: "request", schema: z.object({ request: z.uuid() }) };

export const NOBODY_ELSE =
  "Nobody else can approve this, because you are the only administrator. You can give yourself the role.";

type Change = Effect<ShapeOf<"_requests">>;

/** Finding the approvers is left to a job. The asker is told at once, since a deleted request leaves a job nothing to read. */
export async function queueRequestMails({ db, access }: Batch, stored: readonly Change[]): Promise<void> {
  for (const effect of canMail() ? stored : []) {
    const { before, after } = effect;
    if (!before && after) await queueJob(db, ASKED, { request: after.id });
    const answer = before?.values.status === "pending" && answerOf(access.policy, effect, (after ?? before).values);
    if (!answer) continue;
    const [asker] = await db
      .select({ email: people.email })
      .from(people)
      .where(and(eq(people.id, before.values.person), eq(people.active, true)));
    const link = after ? { label: "Open the request", path: routes.row("_requests", after.id) } : undefined;
    if (asker) await queueMail(db, { ...answer, to: asker.email, link });
  }
}

function answerOf(
  policy: Policy,
  { after, cause }: Change,
  request: AccessRequest,
): Pick<Message, "subject" | "paragraphs"> | undefined {
  const { status, answer, until } = request;
  // Whoever has been deleted or deactivated hears nothing more.
  if (status === "withdrawn" || cause.change.resource === "people") return undefined;
  const subject = `Your request for ${askedInWords(policy, request)}`;
  const said = answer ? [`The answer was: “${answer}”`] : [];
  if (status === "approved")
    return {
      subject: `${subject} was approved`,
      paragraphs: [`You have the role ${periodOf(policy, until)}.`, ...said],
    };
  if (status === "declined")
    return { subject: `${subject} was declined`, paragraphs: ["You did not get the role.", ...said] };
  const causes: Record<string, string> = {
    roles: after ? "People can no longer ask for that role." : "That role has been deleted.",
    projects: "That project has been deleted.",
  };
  const why = causes[cause.change.resource] ?? "Nobody decided it in time. You can ask again.";
  return { subject: `${subject} has lapsed`, paragraphs: [why] };
}

/** "Sound tech on Night Drive". */
export function askedInWords({ roles }: Policy, { role, projectName }: Partial<Values>): string {
  return `${roles.get(String(role))?.name ?? "a role"}${projectName ? ` on ${projectName}` : ""}`;
}

function periodOf({ settings }: Policy, until: Value): string {
  return until ? `until the end of ${formatDate(lastDay(String(until), settings.timeZone))}` : "with no end";
}

export function findApprovers(reader: Reader, request: StoredRow): AsyncGenerator<Actor> {
  const rights = [
    { resource: resourceOf(reader.access.policy, "assignments"), action: "create" },
    { resource: request.resource, action: "approve" },
  ];
  return findNearest(reader, [request], { action: "approve", rights });
}

export const requestHandler: Handler = handler(ASKED, async (db, { request: id }) => {
  const reader = await actAs(db, { kind: "operator", isReadOnly: true });
  const { policy, clock } = reader.access;
  const request = await findRow(reader, "_requests", id);
  if (request?.values.status !== "pending" || request.values.lapsesAt <= clock.now) return;
  const link = { label: "Open the request", path: routes.row("_requests", id) };
  const occasion = { about: id, occasion: "asked", expiresAt: request.values.lapsesAt };
  let hasApprover = false;
  for await (const { access } of findApprovers(reader, request)) {
    hasApprover = true;
    const seen: Partial<Values> = mask(access, request) ?? {};
    const asks = `${seen.name ?? "Someone"} asks for ${askedInWords(policy, seen)}`;
    const paragraphs = [
      "until" in seen ? `${asks}, ${periodOf(policy, seen.until ?? null)}.` : `${asks}.`,
      ...(seen.byLink ? [`They came through a join link, as ${seen.email ?? "someone new"}.`] : []),
      ...(seen.reason ? [`Their reason: “${seen.reason}”`] : []),
    ];
    await mailOnce(db, access, occasion, { subject: asks, paragraphs, link });
  }
  if (hasApprover) return;
  const { access } = await actAs(db, { kind: "person", id: request.values.person });
  await mailOnce(db, access, occasion, { subject: "Nobody can approve your request", paragraphs: [NOBODY_ELSE], link });
});
