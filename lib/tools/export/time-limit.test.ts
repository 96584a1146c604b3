import { sql } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { connectToWorkspace } from "@/lib/domain/registry";
import { actAs } from "@/lib/rows/actor";
import { testDatabase } from "@/lib/testing/database";
import { readPages } from "./export-list";

const NOTES = `
format: 1
types: { notes: { scope: workspace, fields: { text: { type: text } } } }
records: [{ type: notes, key: one, values: { text: Hello } }]`;

test("a page of an export outlasts the time limit of a request's query", async () => {
  const { url } = await testDatabase(NOTES);
  const limited = connectToWorkspace(url, { timeLimit: 1 });
  onTestFinished(limited.close);
  const actor = await actAs(limited.db, { kind: "operator" });
  const resource = actor.access.policy.resources.get("notes");
  const fields = resource.fields.filter(({ key }) => key === "text");
  const narrow = () => sql`(select pg_sleep(1.2)) is not null`;
  const { value } = await readPages(actor, { resource, query: {}, narrow }, fields, "programs").next();
  expect(value).toHaveLength(1);
});
