import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CODES } from "@/lib/model/problems/codes";
import { apiStage } from "@/lib/testing/api";
import { contents } from "@/lib/testing/database";

const booking = { project: "night-drive", title: "Mix", location: "A", startsAt: "2027-02-01T10:00:00Z" };
const crew = { person: "remy@example.test", project: "night-drive" };

test("a refusal carries the code of its cause, and changes nothing", async () => {
  const { db, callAs, lists } = await apiStage();
  const [ada, olu, dex, hana] = await Promise.all(["ada", "olu", "dex", "hana"].map((who) => callAs(who)));
  const [owner, administrator] = await Promise.all(
    ["owner", "administrator"].map(
      async (role) => (await lists("ada", "assignments", { filter: { role: { eq: role } } }))[0]!.id,
    ),
  );
  const cases = [
    [await callAs("anonymous"), "POST projects", { name: "New" }, 401, "unauthenticated"],
    [ada, "GET people?limit=0", undefined, 400, "malformed"],
    [dex, "GET projects/nowhere", undefined, 404, "not-found"],
    [dex, "DELETE projects/night-drive", undefined, 403, "forbidden"],
    [dex, "PATCH projects/night-drive", { name: "Mine" }, 403, "forbidden-field"],
    [hana, "POST assignments", { person: "dex@example.test", role: "accountant" }, 403, "delegation"],
    [ada, "POST bookings", booking, 422, "required"],
    [ada, "POST bookings", { ...booking, endsAt: "soon" }, 422, "bad-value"],
    [ada, "POST bookings", { ...booking, endsAt: "2027-01-01T10:00:00Z" }, 422, "rule"],
    [ada, "PATCH projects/night-drive", { budgit: 1 }, 422, "unknown-name"],
    [ada, "PATCH projects/night-drive", { parent: "nowhere" }, 422, "unknown-row"],
    [ada, "POST people", { name: "Dex", email: "dex@example.test" }, 422, "duplicate"],
    [olu, "POST assignments", { ...crew, role: "production-manager" }, 422, "role-constraint"],
    [ada, `DELETE assignments/${owner}`, undefined, 422, "last-owner"],
    [ada, `DELETE assignments/${administrator}`, undefined, 422, "last-administrator"],
    [ada, "DELETE projects/night-drive", undefined, 422, "in-use"],
    [ada, "PATCH types/assignments", { fields: {} }, 422, "data-loss"],
  ] as const;
  const before = await contents(db);
  for (const [call, line, body, status, code] of cases) {
    expect((await call!(line, body)).body, line).toMatchObject({ status, code });
  }
  expect(await contents(db)).toEqual(before);
});

test("the manual explains every code that the API can give", () => {
  const manual = readFileSync("docs/api.md", "utf8");
  const missing = Object.entries(CODES)
    .flat(2)
    .filter((code) => !manual.includes(`\`${code}\``));
  // Only a form in the browser finds this one.
  expect(missing).toEqual(["still-uploading"]);
});
