import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ADDRESS, apiStage } from "@/lib/testing/api";
import { contents } from "@/lib/testing/contents";
import { decisionExamples, examplesFor, firstExamples } from "./examples";
import { usableResources } from "./usable";

/** The request that a command makes, as a shell reads it. */
function requestOf(command: string, key: string): Request {
  const script = `curl() { printf '%s\\0' "$@"; }\n${command}`;
  const words = execFileSync("sh", ["-c", script], { env: { STAGEDOOR_KEY: key }, encoding: "utf8" }).split("\0");
  const after = (flag) => words.filter((_, index) => words[index - 1] === flag);
  const url = new URL(words.find((word) => word.startsWith(ADDRESS)));
  for (const pair of after("--data-urlencode")) url.searchParams.set(...pair.split(/=(.*)/s, 2));
  const headers = after("-H").map((header) => header.split(": "));
  return new Request(url, { method: after("-X")[0], body: after("-d")[0], headers });
}

/** All that is stored, but for the log, the link indexes and the examples' own person or record. */
async function othersRows(db) {
  const { audit, deleted_rows, link_entries, people, records, ...rest } = await contents(db);
  const [otherPeople, otherRecords] = [people, records].map((rows) =>
    (rows ?? []).filter(({ key }) => !key?.startsWith("api-example-")),
  );
  return { ...rest, otherPeople, otherRecords };
}

test.each(["studio", "school", "shop"])(
  "in the %s, every example runs as pasted, and changes nobody's access and no row but its own",
  async (template) => {
    const { db, as, keyOf, lists, fetch } = await apiStage(readFileSync(`db/templates/${template}.yaml`, "utf8"));
    const people = (await lists("operator", "people")).filter(({ active }) => active);
    const staff = people.filter(({ roles }) => roles);
    const readers = [true, false].map((is) => staff.find(({ roles }) => roles.includes("administrator") === is));
    const methods = new Set();
    for (const { email } of readers) {
      const [actor, key] = [await as(email), await keyOf(email)];
      const examples = [...firstExamples(ADDRESS), ...decisionExamples(actor, ADDRESS)];
      for (const usable of usableResources(actor.access).filter(({ resource }) => !resource.external)) {
        examples.push(...(await examplesFor(actor, usable, ADDRESS)));
      }
      const before = await othersRows(db);
      for (const { command } of examples) {
        const request = requestOf(command, key);
        methods.add(request.method);
        expect((await fetch(request)).status, command).toBeLessThan(300);
        if (request.method !== "GET") expect(await othersRows(db), command).toEqual(before);
      }
      expect(await othersRows(db)).toEqual(before);
    }
    expect([...methods].sort()).toEqual(["DELETE", "GET", "PATCH", "POST"]);
  },
);
