import type { Condition } from "@/lib/model/conditions/condition";
import type { Value } from "./value";

/** What a built-in resource says to get the dashboard's ordinary list, row page, forms and history. */
export interface Pages {
  /** The group of the sidebar in which it stands. Null for one that is reached from another page. */
  sidebar: "main" | "workspace" | null;
  /** A sentence under the list's title. */
  description?: string;
  /** The list's first order, such as `-createdAt`, where that is not by title. */
  sort?: string;
  /** The fields that the list shows beside the title, until others are chosen. */
  columns?: string[];
  /** It is in the sidebar, with a count, only while the person is offered this action on rows that pass `when`. */
  sidebarWhile?: { action: string; when?: Condition };
  /** Home lists the rows on which the person is offered this action. `filter` finds them in the whole list. */
  waiting?: { action: string; filter: Condition };
  /** The words of the form for a new row, where “New” and “Add” are not what one would say. */
  adding?: { title: string; description: string; submit: string; done: string };
  /** A row's page reloads while it or a related row has just got one of these values, which background work will soon change. */
  refreshWhile?: { field: string; values: Value[] };
  /** A row with one of these values never changes again, so its page offers no Edit or Delete. */
  finalWhile?: { field: string; values: Value[] };
  /** The list's texts wrap, where one must read them whole to act on a row. */
  isWrapped?: true;
  /** Whoever takes an action is told when it leaves one of these values, with what the field `note` then says. */
  warnsOf?: { field: string; values: Value[]; note: string };
  /** The words of its actions with effects, by key. */
  effects?: Record<string, Pick<Command, "explanation" | "done">>;
  /** The rows of `resource` whose `field` refers to a row are listed on that row's page. */
  related?: { resource: string; field: string };
  /** Its rows can be imported from a table. */
  isImportable?: true;
  /** The actions of its own that stand in a row's menu, by key. */
  commands?: Record<string, Command>;
}

/** The words of an action that is confirmed first. */
export interface Command {
  label: string;
  question: string;
  explanation: string;
  /** Said once it has been done. */
  done: string;
}
