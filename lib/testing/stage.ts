import { expect } from "vitest";
import { may } from "@/lib/access/decide";
import type { Refusal } from "@/lib/model/problems/refusal";
import type { Row } from "@/lib/model/resources/value";
import { actAs, type Actor } from "@/lib/rows/actor";
import { findRow, getRow } from "@/lib/rows/get";
import { type ListQuery, listRows } from "@/lib/rows/list";
import type { Change, Done } from "@/lib/rows/write/change";
import { write } from "@/lib/rows/write/write";
import { contents } from "./database";
import { type TestWorkspace, testWorkspace } from "./workspace";

/** A workspace in which a test says what people do. `who` is `dex` for `dex@example.test`, `anonymous` or `operator`. */
export interface Stage extends TestWorkspace {
  actor: (who: string, moment?: string) => Promise<Actor>;
  can: (who: string, action: string, resource: string, row: string, field?: string) => Promise<boolean>;
  sees: (who: string, resource: string, row: string) => Promise<Row | null>;
  lists: (who: string, resource: string, query?: ListQuery) => Promise<Row[]>;
  /** Writes a batch that must be accepted, and gives its last outcome. */
  accepts: (who: string, ...changes: Change[]) => Promise<Done>;
  /** Writes a batch that must be refused and must change nothing, and gives its first refusal. */
  refuses: (who: string, ...changes: Change[]) => Promise<Refusal>;
  /** Adds entries to a role's `allow` or `deny`. */
  extend: (role: string, list: "allow" | "deny", ...entries: object[]) => Promise<void>;
}

/** The studio, unless another workspace file is given. */
export async function stage(text?: string): Promise<Stage> {
  const workspace = await testWorkspace(text);
  const { db } = workspace;

  const actor: Stage["actor"] = async (who, moment) => {
    const found = await (who === "operator" ? workspace.operator() : workspace.as(who));
    return moment ? actAs(db, found.access.identity, new Date(moment)) : found;
  };
  const accepts: Stage["accepts"] = async (who, ...changes) => {
    const { outcomes } = await write(await actor(who), changes);
    expect(outcomes.flatMap((outcome) => (outcome.ok ? [] : outcome.message))).toEqual([]);
    return outcomes.at(-1) as Done;
  };

  return {
    ...workspace,
    actor,
    accepts,
    sees: async (who, resource, row) => getRow(await actor(who), resource, row),
    async can(who, action, resource, name, field) {
      const row = await findRow(await actor("operator"), resource, name);
      if (!row) throw new Error(`There is no “${name}” in ${resource}.`);
      return may((await actor(who)).access, action, row, field);
    },
    async lists(who, resource, query) {
      const page = await listRows(await actor(who), resource, query);
      if (!page.ok) throw new Error(page.message);
      return page.items;
    },
    async refuses(who, ...changes) {
      const before = await contents(db);
      const refusal = (await write(await actor(who), changes)).outcomes.find((outcome) => !outcome.ok);
      if (!refusal) throw new Error(`This was accepted from ${who}: ${JSON.stringify(changes)}`);
      expect(await contents(db)).toEqual(before);
      return refusal;
    },
    async extend(role, list, ...entries) {
      const stored = (await actor("operator")).access.policy.roles.get(role)?.[list] ?? [];
      await accepts("operator", {
        resource: "roles",
        action: "edit",
        row: role,
        values: { [list]: [...stored, ...entries] },
      });
    },
  };
}
