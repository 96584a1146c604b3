import { expect, test } from "vitest";
import { created, deleted, edited } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/database";
import { relationsStage } from "@/lib/testing/relations";
import { loadHistory } from "./history";
import { restoreRecord, restoreValues } from "./restore";

test("Restore is offered only where it can work, is tried without a trace, and keeps the Created time", async () => {
  const { accepts, as, db, sees } = await relationsStage();
  const newest = async () => (await loadHistory(await as("ada"), { limit: 1 })).items[0];
  const entry = async (id) => (await loadHistory(await as("ada"), { filter: { id: { eq: id } } })).items[0];
  const post = await accepts("ada", created("posts", { key: "p", title: "P" }));
  await accepts("ada", created("posts", { key: "q" }), created("comments", { key: "c", post: "q" }));

  await accepts("ada", edited("comments", "c", { post: "p" }));
  const moved = await newest();
  expect(moved.lines).toMatchObject([{ field: "post" }]);
  await accepts("ada", deleted("posts", "q"));
  expect((await entry(moved.id)).lines[0].field).toBeUndefined();

  await accepts("ada", deleted("posts", "p"));
  const { items } = await loadHistory(await as("ada"), { limit: 2 });
  expect(items.flatMap(({ restorable }) => restorable ?? [])).toEqual(["post"]);
  const { id } = items.find(({ restorable }) => restorable);
  const before = await contents(db);
  expect(await restoreRecord(await as("ada"), id, { dryRun: true })).toMatchObject({ ok: true });
  expect(await contents(db)).toEqual(before);
  await restoreRecord(await as("ada"), id);
  expect(await sees("ada", "posts", "p")).toMatchObject({ createdAt: post.row.createdAt });
  expect(await sees("ada", "comments", "c")).toMatchObject({ post: post.id });

  const { allow } = await sees("ada", "roles", "accountant");
  await accepts("ada", edited("roles", "accountant", { allow: allow.slice(1) }));
  const role = await newest();
  const tried = await restoreValues(await as("ada"), role.id, role.undoable, role.version, { dryRun: true });
  expect(tried).toMatchObject({ ok: true, values: { allow } });
  expect((await sees("ada", "roles", "accountant")).allow).toHaveLength(allow.length - 1);
});

test("a record comes back without an option that was removed after it was deleted", async () => {
  const { accepts, as, sees } = await relationsStage();
  await accepts("ada", created("bookings", { key: "late", project: "north", title: "Late", room: "b" }));
  await accepts("ada", deleted("bookings", "late"));
  const [entry] = (await loadHistory(await as("ada"), { limit: 1 })).items;
  const { fields } = await sees("ada", "types", "bookings");
  await accepts(
    "ada",
    edited("types", "bookings", { fields: { ...fields, room: { type: "choice", options: ["a"] } } }),
  );

  expect(await restoreRecord(await as("ada"), entry.id)).toMatchObject({ ok: true });
  expect(await sees("ada", "bookings", "late")).toMatchObject({ title: "Late", room: null });
});
