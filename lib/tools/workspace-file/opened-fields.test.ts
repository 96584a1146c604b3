import { expect, test } from "vitest";
import { writeOne } from "@/lib/rows/write/write";
import { edited } from "@/lib/testing/changes";
import { testWorkspace } from "@/lib/testing/workspace";
import { applyWorkspace } from "./apply";

const text = { type: "text" };

test("applying a file says which of its new fields visitors can see or set", async () => {
  const { operator } = await testWorkspace(`
    format: 1
    types: { tips: { fields: { title: { type: text } } }, memos: { fields: { title: { type: text } } } }
    roles: { fan: { scope: workspace }, everyone: { allow: [{ resource: tips, actions: [view, create] }] } }`);
  await writeOne(
    await operator(),
    edited("settings", "workspace", { registrationOpen: true, registrationRoles: ["fan"] }),
  );
  const allow = [
    { resource: "tips", actions: ["view"], except: ["secret"] },
    { resource: "tips", actions: ["create"], except: ["secret", "reply"] },
  ];
  const types = {
    tips: { fields: { title: text, paid: text, reply: text, secret: text } },
    memos: { fields: { title: text, body: text } },
    people: { fields: { band: { ...text, roles: ["fan"] } } },
  };
  const file = JSON.stringify({ format: 1, types, roles: { everyone: { allow } } });
  const { summary } = await applyWorkspace(await operator(), file);
  expect(summary.match(/^Visitors.*/gm).sort()).toEqual([
    "Visitors can see “Paid” and “Reply” on tips.",
    "Visitors can set “Band” on people.",
    "Visitors can set “Paid” on tips.",
  ]);
});
