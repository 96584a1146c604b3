import { readFileSync } from "node:fs";
import { type Actor, actAs } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import { applyWorkspace } from "@/lib/tools/workspace-file/apply";
import { type TestDatabase, testDatabase } from "./database";

/** A small studio that stays as it is, whatever becomes of the template. */
export const STUDIO = readFileSync(new URL("studio.yaml", import.meta.url), "utf8");

export interface TestWorkspace extends TestDatabase {
  /** Someone's access as it stands now. `dex` is short for `dex@example.test`, and `anonymous` is a visitor. */
  as: (email: string) => Promise<Actor>;
  operator: () => Promise<Actor>;
  /** The id of the row with this key or e-mail. */
  idOf: (resource: string, name: string) => Promise<string>;
  /** Applies a further workspace file, and throws if it is refused. */
  apply: (text: string) => Promise<void>;
}

/** A database of this test's own, with a workspace file applied. */
export async function testWorkspace(text: string = STUDIO): Promise<TestWorkspace> {
  const database = await testDatabase(text);
  const { db } = database;
  const operator = (): Promise<Actor> => actAs(db, { kind: "operator" });
  const idOf = async (resource: string, name: string): Promise<string> => {
    const row = await findRow(await operator(), resource, name);
    if (!row) throw new Error(`There is no “${name}” in ${resource}.`);
    return row.id;
  };
  const as = async (email: string): Promise<Actor> => {
    if (email === "anonymous") return actAs(db, { kind: "visitor" });
    return actAs(db, {
      kind: "person",
      id: await idOf("people", email.includes("@") ? email : `${email}@example.test`),
    });
  };
  const apply = async (more: string): Promise<void> => {
    const result = await applyWorkspace(await operator(), more);
    if (!result.ok) throw new Error(result.message);
  };
  return { ...database, as, operator, idOf, apply };
}
