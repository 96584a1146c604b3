import { expect, test } from "vitest";
import { resourceOf } from "@/lib/access/policy";
import { unitsOf } from "@/lib/access/role-grants";
import { created, edited } from "@/lib/testing/changes";
import { stage } from "@/lib/testing/stage";
import { TAKES_WITH_FIELDS } from "@/lib/testing/takes-with-fields";
import { describeImpact, impactInSentences } from "./impact";
import { diffOfSaving } from "./previews";

test("the impact of a role covers the projects' own fields, and names none", async () => {
  const { as, accepts } = await stage(TAKES_WITH_FIELDS);
  const impact = async (values) => {
    const ada = await as("ada");
    return impactInSentences(await describeImpact(ada, await diffOfSaving(ada, "tech", values)));
  };
  const seeing = (more) => ({
    allow: [
      { resource: "projects", actions: ["view"], fields: ["name"] },
      { resource: "takes", actions: ["view"], ...more },
    ],
  });
  const common = unitsOf({ resource: resourceOf((await as("ada")).access.policy, "takes"), action: "view" });
  await accepts("ada", edited("roles", "tech", seeing({ fields: common })));
  expect((await impact(seeing()))[0]).toBe("Tia can now see the project-specific fields of takes on Night Drive.");

  const deny = [{ resource: "takes", actions: ["view"], except: common }];
  expect(await impact({ deny })).toEqual(["Nobody gains or loses anything."]);
  const allowing = { project: "night", role: "tech", resource: "takes", action: "view", effect: "allow" };
  await accepts("ada", created("overrides", { ...allowing, field: "_own_fee" }));
  expect((await impact({ deny }))[0]).toBe(
    "Tia can no longer see the project-specific fields of takes on Night Drive.",
  );
});
