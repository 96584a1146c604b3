import type { Database } from "@/db/client";
import { transact } from "@/db/transaction";
import { actAs } from "@/lib/rows/actor";
import { applyRead } from "./apply";
import { whyNotMet } from "./expectation";
import { checkPasswords } from "./passwords";
import { type FileProblem, type Rejected, rejected } from "./problems";
import { readQuestions } from "./question";
import { readWorkspace } from "./read";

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
