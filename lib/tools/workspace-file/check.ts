import type { Database } from "@/db/client";
import { transact } from "@/db/transaction";
import { explain } from "@/lib/access/explain/explain";
import { actAs } from "@/lib/rows/actor";
import { writeOne } from "@/lib/rows/write/write";
import { queryOf } from "@/lib/tools/inspect/access-query";
import { tellWhy } from "@/lib/tools/inspect/why";
import { applyRead } from "./apply";
import { type FileProblem, type Rejected, rejected } from "./problems";
import { type Question, readQuestions } from "./question";
import { readWorkspace } from "./read";
import { checkPasswords } from "./write-steps";

export interface Checked {
  ok: true;
  /** How many `expect` lines there are. */
  total: number;
  failures: FileProblem[];
  /** The failures, one to a line, ready to print. */
  report: string;
}

/** Applies a file as the operator, tests its `expect` lines, and rolls back. It is rejected if it cannot be applied. */
export async function checkWorkspace(db: Database, content: string | Uint8Array): Promise<Checked | Rejected> {
  const read = readWorkspace(content);
  if (!read.ok) return read;
  // Nothing is kept, so no stored value is at risk and no password is worth hashing.
  const people = read.file.people?.map(({ password, ...person }) => person);
  const trial = { ...read, file: { ...read.file, people }, problems: [...read.problems, ...checkPasswords(read.file)] };

  return transact<Checked | Rejected>(
    db,
    async (tx) => {
      const applied = await applyRead(await actAs(tx, { kind: "operator" }), trial, { allowDataLoss: true });
      if (!applied.ok) return applied;
      const questions = await readQuestions(await actAs(tx, { kind: "operator" }), read);
      const failures = [];
      for (const [index, question] of questions.entries()) {
        const message = typeof question === "string" ? question : await whyNotMet(question);
        if (message) failures.push({ line: read.source.lineOf(["expect", index]), message });
      }
      return { ok: true, total: questions.length, failures, report: rejected(failures).message };
    },
    false,
  );
}

/** Why an `expect` line does not hold, if it does not. */
async function whyNotMet(question: Question): Promise<string | undefined> {
  const { line, values, actor, action, row } = question;
  if (!values) {
    const query = queryOf(action, row, line.field);
    if (explain(actor.access, query).allowed === Boolean(line.can)) return undefined;
    const { reasons } = await tellWhy(await actAs(actor.db, { kind: "operator" }), actor.access, query);
    const sentences = reasons.flatMap(({ steps }) => steps.map(({ text }) => text));
    return `Expected that ${claimOf(question)}. ${sentences.join(" ")}`;
  }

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
