import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { config } from "@/lib/platform/config";
import { offerFor } from "@/lib/rows/offer";
import { write, writeOne } from "@/lib/rows/write/write";
import { created } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/contents";
import { stage } from "@/lib/testing/stage";
import { testWorkspace } from "@/lib/testing/workspace";
import { dashboardPathOf } from "./dashboard-path";
import { isPublicPath } from "./public-path";
import { formLacksProject, publicForm, publicResources } from "./public-resources";

const shop = () => testWorkspace(readFileSync("db/templates/shop.yaml", "utf8"));
const enquiry = {
  resource: "enquiries",
  action: "create",
  values: { subject: "Mugs", email: "kim@example.test", message: "In blue?" },
};

test("a resource has public pages when everyone may see or add its rows, by a role or by a share", async () => {
  const { as, apply } = await shop();
  const pages = async () =>
    Object.fromEntries(
      (await publicResources(await as("anonymous"))).map(({ key, hasList, hasForm }) => [key, [hasList, hasForm]]),
    );
  const before = { people: [true, false], "home-pages": [true, false], enquiries: [false, true] };
  expect(await pages()).toEqual(before);
  await apply("format: 1\nshares: [{ resource: coupons, row: winter, role: everyone, actions: [view] }]");
  expect(await pages()).toEqual({ ...before, coupons: [true, false] });
});

test("a visitor's rows are counted one by one against their address, also in a batch", async () => {
  const { as, db } = await shop();
  const visitor = await as("anonymous");
  const [one, other] = ["192.0.2.1", "192.0.2.2"].map((address) => ({ ...visitor, address }));
  const before = await contents(db);
  const { outcomes } = await write(one, Array(config().visitorWriteLimit + 1).fill(enquiry));
  expect(outcomes[0]).toMatchObject({ reason: "throttled", retryAfter: expect.toBeOneOf([1, 2, 3]) });
  expect(await contents(db)).toEqual(before);
  expect(await writeOne(one, { resource: "coupons", action: "create", values: {} })).toMatchObject({
    reason: "forbidden",
  });
  expect(await writeOne(other, enquiry)).toMatchObject({ status: "created", row: null });
});

test("only the public pages' own addresses make a visitor of everybody", () => {
  const paths = [
    "/public",
    "/public?q=a",
    "/public/people/x",
    "/forms/enquiries",
    "/publications",
    "/records/public",
    "/",
  ];
  expect(paths.filter(isPublicPath)).toEqual(paths.slice(0, 4));
});

test("a project type's form opens once a project's name is shared with everyone, and offers no other project", async () => {
  const { accepts, as, extend, refuses } = await stage();
  const standing = async () => {
    const visitor = await as("anonymous");
    return [(await publicForm(visitor, "budget-lines")) !== null, await formLacksProject(visitor, "budget-lines")];
  };
  expect(await standing()).toEqual([false, false]);
  await extend("everyone", "allow", { resource: "budget-lines", actions: ["create"] });
  expect(await standing()).toEqual([false, true]);
  const share = { resource: "projects", row: "night-drive", role: "everyone", actions: ["view"], fields: ["name"] };
  await accepts("ada", created("shares", share));
  expect(await standing()).toEqual([true, false]);

  const { choices } = await offerFor(await as("anonymous"), { resource: "budget-lines", field: "project" });
  expect(choices.map(({ label }) => label)).toEqual(["Night Drive"]);
  const line = { title: "Taxi", department: "travel", amount: 5 };
  await accepts("anonymous", created("budget-lines", { project: choices[0].value, ...line }));
  await refuses("anonymous", created("budget-lines", { project: "paper-moons", ...line }));
});

test("a public address leads on to the same thing in the dashboard", () => {
  const paths = ["/forms/bookings?a=b", "/public/bookings", "/public/people/zo%C3%AB?a", "/public", "/forms//x.test"];
  expect(paths.map(dashboardPathOf)).toEqual(["/new/bookings", "/records/bookings", "/people/zo%C3%AB", "/", "/"]);
});
