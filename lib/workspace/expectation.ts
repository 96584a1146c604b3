import { may, mayPossibly } from "@/lib/access/decide";
import { fieldsFor } from "@/lib/resources/resource";
import { writeOne } from "@/lib/rows/write/write";
import type { Question } from "./question";

/** Why an `expect` line does not hold, if it does not. */
export async function whyNotMet(question: Question): Promise<string | undefined> {
  const { line, values } = question;
  if (!values) {
    const isAllowed = decide(question);
    return isAllowed === Boolean(line.can)
      ? undefined
      : `Expected that ${claimOf(question)}. ${whyDecided(question, isAllowed)}`;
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

/** Without values, someone can create a row if some values would let them. */
function decide({ line, actor: { access }, action, row }: Question): boolean {
  if (action !== "create" || row.resource.external) return may(access, action, row, line.field);
  const open = fieldsFor(row.resource, action).map(({ key }) => key);
  return mayPossibly(access, action, row, open, line.field);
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

/** The reason for a decision that a line did not expect. */
function whyDecided({ actor: { access }, action, row }: Question, isAllowed: boolean): string {
  if (isAllowed) return "A role, an override or a share allows it.";
  if (access.person?.active === false) return "They are deactivated.";
  const needsView = action !== "create" && !row.resource.external;
  if (needsView && !may(access, "view", row)) return `They cannot see this ${row.resource.singular} at all.`;
  return "No role, override or share allows it, or a deny or a privacy choice blocks it.";
}
