import { groupBy } from "@/lib/base/group-by";
import type { Field, Option } from "@/lib/model/resources/resource";
import { listOf, suggest } from "@/lib/model/resources/words";
import { loosely } from "@/lib/tools/export/cell";
import { splitList } from "@/lib/tools/export/notation";
import { textOf } from "../table";
import { type CellReader, quoted, type Reading } from "./reading";

/** Reads choices and roles, by value or label. A closer likeness beats a looser one. */
export function optionReader({ options = [], type, ofRoles }: Field): CellReader {
  // Punctuation is overlooked only between words: "A-" is not "A+", and 1.5 is not 15.
  const words = (text: string): string =>
    (/^\p{L}(.*\p{L})?$/u.test(text) && !/\d/.test(text) && loosely(text)) || text.toLowerCase();
  const indexes = [(text: string): string => text, (text: string): string => text.toLowerCase(), words].map((fold) => ({
    fold,
    values: groupBy(options, ({ value }) => fold(value)),
    labels: groupBy(options, ({ label }) => fold(label)),
  }));
  const find = (text: string): Option[] => {
    for (const [position, { fold, values, labels }] of indexes.entries()) {
      const byValue = values.get(fold(text)) ?? [];
      const found = new Set(
        position === 0 && byValue.length > 0 ? byValue : [...byValue, ...(labels.get(fold(text)) ?? [])],
      );
      if (found.size > 0) return [...found];
    }
    return [];
  };
  const noun = ofRoles ? "role" : "option";
  const readOne = (text: string): Reading => {
    const found = find(text);
    if (found.length === 1) return { value: found[0]?.value };
    const values = listOf(
      found.map(({ value }) => `“${value}”`),
      "disjunction",
    );
    if (found.length > 1) return { problem: `More than one ${noun} is called ${quoted(text)}. Write ${values}.` };
    return {
      problem: `There is no ${noun} ${quoted(text)}.${suggest(
        text,
        options.map(({ label }) => label),
      )}`,
    };
  };

  return (cell) => {
    const text = textOf(cell);
    if (type === "choice") return readOne(text);
    const items = splitList(text).map(readOne);
    const failed = items.find(({ problem }) => problem);
    if (!failed) return { value: [...new Set(items.flatMap(({ value }) => value ?? []))] };
    const whole = readOne(text).value;
    return whole ? { value: [whole] } : failed;
  };
}
