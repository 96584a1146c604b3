import { useEffect, useState } from "react";
import { type RowName, titleKey, type Titles } from "@/lib/model/resources/value-words";
import { findTitles } from "./actions";

/** The titles of these rows. The server is asked for those that are not `known`. */
export function useTitles(rows: readonly RowName[], known: Titles = {}): Titles {
  const [found, setFound] = useState<Titles>({});
  const titles = { ...found, ...known };
  const missing = JSON.stringify(rows.filter((row) => titles[titleKey(row)] === undefined));

  useEffect(() => {
    if (missing === "[]") return;
    findTitles(JSON.parse(missing) as RowName[]).then(
      (more) => setFound((earlier) => ({ ...earlier, ...more })),
      // Without a connection, the words that stand in for a title remain.
      () => undefined,
    );
  }, [missing]);
  return titles;
}
