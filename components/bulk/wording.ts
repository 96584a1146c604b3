import type { Task } from "@/lib/bulk/task";
import { quantity } from "@/lib/resources/words";

export interface Wording {
  title: string;
  /** "changed", as in "will be changed". */
  done: string;
  /** "3 people". It counts what is written, which for a role is not the people. */
  things: (count: number) => string;
  /** The button that does it. */
  confirm: (count: number) => string;
}

const VERBS: Record<Task["kind"], [command: string, done: string]> = {
  edit: ["Change", "changed"],
  give: ["Give", "given"],
  end: ["End", "ended"],
  deactivate: ["Deactivate", "deactivated"],
  delete: ["Delete", "deleted"],
};

/** `count` is how many are selected, where that is known. */
export function wordingOf(
  kind: Task["kind"],
  [one, many]: [string, string],
  count: number | undefined,
  isCrew: boolean,
): Wording {
  const selected = count === undefined ? `all matching ${many}` : quantity(count, one, many);
  const titles: Record<Task["kind"], string> = {
    edit: isCrew ? `Edit the roles of ${selected}` : `Edit ${selected}`,
    give: `Give ${selected} a role`,
    end: `End a role of ${selected}`,
    deactivate: `Deactivate ${selected}`,
    delete: isCrew ? `Delete the roles of ${selected}` : `Delete ${selected}`,
  };
  const isOfRoles = isCrew || kind === "give" || kind === "end";
  const things = (number: number): string =>
    isOfRoles ? quantity(number, "role", "roles") : quantity(number, one, many);
  const [command, done] = VERBS[kind];
  return { title: titles[kind], done, things, confirm: (number) => `${command} ${things(number)}` };
}
