import type { Problem } from "@/lib/model/problems/problem";
import type { Source } from "./source";

/** Something wrong with a workspace file. Without a line, it is about the whole file. */
export interface FileProblem extends Pick<Problem, "code" | "message"> {
  line?: number;
}

export interface Rejected {
  ok: false;
  problems: FileProblem[];
  /** The problems, one to a line, ready to print. */
  message: string;
}

const MAX_PRINTED = 100;

export function rejected(problems: readonly FileProblem[]): Rejected {
  const byText = new Map(
    problems
      .toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))
      .map((problem) => [problem.line ? `Line ${problem.line}: ${problem.message}` : problem.message, problem]),
  );
  const rest = byText.size > MAX_PRINTED ? [`… and ${byText.size - MAX_PRINTED} more.`] : [];
  const message = [...[...byText.keys()].slice(0, MAX_PRINTED).map(printable), ...rest].join("\n");
  return { ok: false, problems: [...byText.values()], message };
}

/** A line may hold a whole row, so the message also starts with the key that it is about. */
export function locate(source: Source, { path, code, message }: Problem): FileProblem {
  const key = path.findLast((step) => typeof step === "string");
  const isNamed = key === undefined || message.includes(`“${key}”`);
  return { line: source.lineOf(path), code, message: isNamed ? message : `${key}: ${message}` };
}

/** The file's own text goes to a terminal, where a control character would be a command. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, "\uFFFD");
}
