import { quantity } from "@/lib/model/resources/words";
import type { Task } from "@/lib/tools/bulk/task";

export interface Wording {
  title: string;
  /** "changed", as in "will be changed". */
  done: string;
  /** "3 people". It counts what is written, which for a role is not the people. */
  things: (count: number) => string;
  /** The button that does it. */
  confirm: (count: number) => string;
}

interface Words {
  /** Opens the task, from the bar. */
  button: string;
  command: string;
  done: string;
}

const WORDS: Record<Task["kind"], Words> = {
  edit: { button: "Edit a field", command: "Change", done: "changed" },
  give: { button: "Give a role", command: "Give", done: "given" },
  end: { button: "End a role", command: "End", done: "ended" },
  deactivate: { button: "Deactivate", command: "Deactivate", done: "deactivated" },
  delete: { button: "Delete", command: "Delete", done: "deleted" },
};

const REVOKING: Words = { button: "Revoke", command: "Revoke", done: "revoked" };

export function wordsOf(kind: Task["kind"], resource: string): Words {
  return kind === "delete" && resource === "invitations" ? REVOKING : WORDS[kind];
}

/** `count` is how many are selected, where that is known. */
export function wordingOf(
  kind: Task["kind"],
  [one, many]: [string, string],
  count: number | undefined,
  resource: string,
): Wording {
  const isCrew = resource === "assignments";
  const { command, done } = wordsOf(kind, resource);
  const selected = count === undefined ? `all matching ${many}` : quantity(count, one, many);
  const titles: Record<Task["kind"], string> = {
    edit: isCrew ? `Edit the roles of ${selected}` : `Edit ${selected}`,
    give: `Give ${selected} a role`,
    end: `End a role of ${selected}`,
    deactivate: `Deactivate ${selected}`,
    delete: isCrew ? `Delete the roles of ${selected}` : `${command} ${selected}`,
  };
  const isOfRoles = isCrew || kind === "give" || kind === "end";
  const things = (number: number): string =>
    isOfRoles ? quantity(number, "role", "roles") : quantity(number, one, many);
  return { title: titles[kind], done, things, confirm: (number) => `${command} ${things(number)}` };
}
