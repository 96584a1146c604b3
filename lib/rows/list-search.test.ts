import { expect, test } from "vitest";
import { finds } from "@/lib/model/resources/searchable";
import { testWorkspace } from "@/lib/testing/workspace";
import { listRows } from "./list";

const TYPED = {
  "José Núñez": ["jose", "NUNEZ", "josé", "jose\u0301"],
  "Rene Blanc": ["rené"],
  "Zoe\u0308 Müller": ["zoe muller", "zoë", "ül"],
  "Pat O'Brien": ["o’brien", "oʼb"],
  "Kit D’Arcy": ["d'arcy", "d‘arcy"],
  "Łukasz Søren Đặng": ["lukasz", "soren", "dang", "đặng"],
  "İpek Işık": ["ipek", "isik", "IŞIK"],
  Οδυσσέας: ["ΟΔΥΣ", "οδυσσεας"],
  김민준: ["민준"],
  "100% Ünique_": ["0%", "que_"],
};

test("a search finds a name whatever its case, accents and apostrophes, as the browser's does", async () => {
  const names = Object.keys(TYPED);
  const { operator } = await testWorkspace(
    JSON.stringify({
      format: 1,
      people: names.map((name, index) => ({ name, email: `p${index}@example.test` })),
      projects: names.map((name, index) => ({ name, key: `p${index}` })),
    }),
  );
  const actor = await operator();
  for (const [name, queries] of Object.entries(TYPED)) {
    for (const q of queries) {
      const found = async (resource) => (await listRows(actor, resource, { q })).items.map((row) => row.name);
      const inBrowser = names.filter((each) => finds(q, each));
      expect([await found("people"), await found("projects"), inBrowser], q).toEqual([[name], [name], [name]]);
    }
  }
  expect((await listRows(actor, "people", { filter: { name: { contains: "jose" } } })).items).toEqual([]);
});
