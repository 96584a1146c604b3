import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "@/lib/testing/random/seeded";
import { disposition, tidyName, withExtension } from "./name";

test("a name loses its folder and what cannot be seen, and keeps its extension when it is cut", () => {
  expect(tidyName("C:\\Users\\sol\\Contrato Iba\u0301n\u0303ez.pdf")).toBe("Contrato Ibáñez.pdf");
  expect(tidyName("../../a\r\nb\u202Efdp.exe ")).toBe("abfdp.exe");
  expect(["..", " ", "folder/", ".env"].map(tidyName)).toEqual(["", "", "", ".env"]);
  expect(tidyName(`${"🥁".repeat(300)}.wav`)).toBe(`${"🥁".repeat(196)}.wav`);
  expect(["a.JPEG", "a.html", "a"].map((name) => withExtension(name, [".jpg", ".jpeg"]))).toEqual([
    "a.JPEG",
    "a.jpg",
    "a.jpg",
  ]);
});

test("any name stays one value of its header, and can be read back", () => {
  const unit = fc.oneof(fc.constantFrom(..."\";\\\r\n'*%", "\ud800"), fc.string({ unit: "binary", maxLength: 1 }));
  fc.assert(
    fc.property(fc.string({ unit }).map(tidyName), (name) => {
      const [, encoded] = /^attachment; filename="[\w .()+-]*"; filename\*=UTF-8''([\w.!~%-]*)$/.exec(
        disposition("attachment", name),
      )!;
      expect(decodeURIComponent(encoded!)).toBe(name);
    }),
    seeded(),
  );
});
