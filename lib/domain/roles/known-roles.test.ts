import { expect, test } from "vitest";
import { loadPermissions } from "@/lib/domain/overrides/load-permissions";
import { stage } from "@/lib/testing/stage";
import { loadHistory } from "@/lib/tools/history/history";

test("a condition names a row by its title, in history and a project's permissions, to those who may see it", async () => {
  const { as, extend, sees } = await stage();
  const { id } = await sees("ada", "projects", "paper-moons");
  await extend("production-manager", "allow", { resource: "overrides", actions: ["view"] });
  await extend(
    "accountant",
    "allow",
    { resource: "audit", actions: ["view"] },
    { resource: "roles", actions: ["view"] },
  );
  await extend("accountant", "deny", { resource: "projects", actions: ["view"], when: { id: { eq: id } } });
  await extend("drummer", "allow", { resource: "budget-lines", actions: ["view"], when: { project: { ne: id } } });
  const history = async (who) => JSON.stringify((await loadHistory(await as(who), { limit: 1 })).items[0].lines);
  const permissions = async (who) => JSON.stringify(await loadPermissions(await as(who), "night-drive"));

  for (const text of [await history("ada"), await permissions("olu")])
    expect(text).toContain("its project is not Paper Moons");
  for (const text of [await history("cleo"), await permissions("priya")]) {
    expect(text).toContain("its project is not one that you cannot see");
    expect(text).not.toContain("Paper Moons");
  }
}, 60_000);
