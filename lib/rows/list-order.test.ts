import { expect, test } from "vitest";
import { FIELD_TYPES, isFile } from "@/lib/model/resources/resource";
import { testWorkspace } from "@/lib/testing/workspace";
import { listRows } from "./list";

// Each pair is low then high as people read it, and where it can be, the other way round as it is stored.
const PAIRS = {
  text: ["élan", "Zed"],
  longText: ["apple", "Banana"],
  number: [9, 10],
  money: [9.5, 100],
  boolean: [false, true],
  date: ["2027-01-09", "2027-10-01"],
  dateTime: ["2027-01-01T09:00:00+05:00", "2027-01-01T08:00:00Z"],
  choice: ["small", "large"],
  choices: [["small"], ["large"]],
  email: ["a@example.test", "b@example.test"],
  phone: ["+44 20 7946 0001", "+44 20 7946 0002"],
  url: ["https://a.example.test/", "https://b.example.test/"],
  reference: ["abe", "zoe"],
  references: [["abe"], ["zoe"]],
};

const TYPED = FIELD_TYPES.filter((type) => !isFile({ type }));

test("each type of field sorts as people read it, and can be filtered", async () => {
  const settings = (type: string) => ({
    type,
    ...(type.startsWith("choice") && { options: ["small", "large"] }),
    ...(type.startsWith("reference") && { to: "projects" }),
  });
  const record = (key: string, side: number) => ({
    type: "things",
    key,
    values: Object.fromEntries(TYPED.map((type) => [type, PAIRS[type][side]])),
  });
  const { operator } = await testWorkspace(
    JSON.stringify({
      format: 1,
      types: { things: { fields: Object.fromEntries(TYPED.map((type) => [type, settings(type)])) } },
      projects: [
        { key: "zoe", name: "Zoe" },
        { key: "abe", name: "Abe" },
      ],
      records: [record("high", 1), record("low", 0), { type: "things", key: "empty" }],
    }),
  );
  const actor = await operator();
  const list = async (query: Parameters<typeof listRows>[2]) => {
    const page = await listRows(actor, "things", query);
    if (!page.ok) throw new Error(page.message);
    return page.items;
  };
  for (const type of TYPED) {
    const sorted = await list({ sort: type });
    expect(
      sorted.map(({ key }) => key),
      type,
    ).toEqual(["low", "high", "empty"]);
    const low = sorted[0]![type]!;
    const found = await list({ filter: { [type]: Array.isArray(low) ? { contains: low[0] } : { eq: low } } });
    expect(
      found.map(({ key }) => key),
      type,
    ).toEqual(["low"]);
  }
});
