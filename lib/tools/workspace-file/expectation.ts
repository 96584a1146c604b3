import { explain } from "@/lib/access/explain/explain";
import { actAs } from "@/lib/rows/actor";
import { writeOne } from "@/lib/rows/write/write";
import { queryOf } from "@/lib/tools/inspect/access-query";
import { tellWhy } from "@/lib/tools/inspect/why";
import type { Question } from "./question";

/** Why an `expect` line does not hold, if it does not. */
export async function whyNotMet(question: Question): Promise<string | undefined> {
  const { line, values } = question;
  if (!values) {
    const { actor, action, row } = question;
    const query = queryOf(action, row, line.field);
    if (explain(actor.access, query).allowed === Boolean(line.can)) return undefined;
    const { reasons } = await tellWhy(await actAs(actor.db, { kind: "operator" }), actor.access, query);
    const sentences = reasons.flatMap(({ steps }) => steps.map(({ text }) => text));
    return `Expected that ${claimOf(question)}. ${sentences.join(" ")}`;
  }

  const { actor, action, row } = question;
  const change = { resource: line.resource, action, row: action === "create" ? undefined : row.id, values };
  const outcome = await writeOne(actor, change, { dryRun: true });
  const result = outcome.ok ? "It was accepted." : `It was refused: ${outcome.message}`;
  if (!line.invalid)
    return outcome.ok === Boolean(line.can)
      ? undefined
      : `Expected that ${claimOf(question)} with these values. ${result}`;
  const isInvalid =
    !outcome.ok && outcome.reason === "invalid" && outcome.problems.some(({ path }) => path[0] === line.invalid);
  return isInvalid ? undefined : `Expected these values to be invalid on “${line.invalid}”. ${result}`;
}

function claimOf({ line, action }: Question): string {
  const subject = [
    line.field && `“${line.field}” of`,
    line.resource,
    line.row && `“${line.row}”`,
    line.project && `in “${line.project}”`,
  ];
  return [line.as, line.can ? "can" : "cannot", action, ...subject].filter(Boolean).join(" ");
}
