import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "@/lib/testing/random/seeded";
import { END_OF_TABLE } from "./format";
import { Scanner } from "./read-backup";

const row = fc
  .array(fc.constantFrom("\\\\", ".", "\\N", "\t", "é"), { maxLength: 4 })
  .map((all) => `${all.join("")}\n`);
const table = fc.array(row, { maxLength: 3 }).map((rows) => rows.join(""));

test("tables are told apart wherever the chunks end", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(table), fc.integer({ min: 1, max: 12 }), async (tables, size) => {
      const bytes = Buffer.from(`first\n${tables.map((rows) => rows + END_OF_TABLE).join("")}last\n`);
      const count = Math.ceil(bytes.length / size);
      const chunks = Array.from({ length: count }, (_, index) => bytes.subarray(index * size, (index + 1) * size));
      const scanner = new Scanner(Readable.from(chunks));
      expect(await scanner.line(100)).toBe("first\n");
      for (const rows of tables) expect(await text(scanner.linesUntil(END_OF_TABLE))).toBe(rows);
      expect([await scanner.line(100), await scanner.isAtEnd()]).toEqual(["last\n", true]);
    }),
    seeded(),
  );
});
