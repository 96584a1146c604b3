import { isFile, isId } from "@/lib/model/resources/resource";
import { headerMatcher } from "./headers";
import type { Matches } from "./report";
import { columnName, isBlank, type Table, textOf } from "./table";
import type { Target } from "./targets";

const SAMPLE_ROWS = 1000;

/** Gives each target the column whose header fits it best. */
export function matchColumns(targets: readonly Target[], table: Table): Matches {
  const match = headerMatcher(targets);
  const sample = table.rows.slice(0, SAMPLE_ROWS);
  const filled = table.headers.map((_, column) => sample.filter(({ cells }) => !isBlank(cells[column])).length);
  const candidates = table.headers
    .flatMap((header, column) => (match(header) ?? []).map((each) => ({ ...each, column })))
    // Another system's "ID" is no id of ours.
    .filter(({ target, column }) => {
      if (target.key !== "id" || filled[column] === 0) return true;
      return sample.some(({ cells }) => isId(textOf(cells[column]).trim().toLowerCase()));
    })
    // Of two borrowed words for one field, an empty column must not beat a filled one.
    .map((each) => ({ ...each, rank: each.rank + (each.rank >= 4 && filled[each.column] === 0 ? 100 : 0) }))
    .sort((a, b) => a.rank - b.rank || a.column - b.column);

  const columns = new Map<string, number>();
  const matches: Matches = table.headers.map(() => null);
  for (const { target, column } of candidates) {
    if (matches[column] !== null || columns.has(target.key)) continue;
    matches[column] = target.key;
    columns.set(target.key, column);
  }

  const dropped = redundant(targets, columns, filled, sample.length);
  return matches.map((key) => (key !== null && dropped.includes(key) ? null : key));
}

/** A whole name beats its parts unless it has gaps. A version or a file's name means something only beside an id. */
function redundant(targets: readonly Target[], columns: Map<string, number>, filled: number[], rows: number): string[] {
  const files = targets.filter(({ field }) => isFile(field)).map(({ key }) => key);
  const dropped = columns.has("id") ? [] : ["version", ...files];
  const parts = targets.filter(({ key, part }) => part && columns.has(key));
  const name = parts[0]?.field.key ?? "";
  const whole = columns.get(name);
  if (whole === undefined) return dropped;
  const count = (part: Target["part"]): number => filled[columns.get(`${name}.${part}`) ?? -1] ?? 0;
  const hasGaps = (filled[whole] ?? 0) < rows && Math.min(count("first"), count("last")) > (filled[whole] ?? 0);
  return [...dropped, ...(hasGaps ? [name] : parts.map(({ key }) => key))];
}

/** Why matches that came from outside cannot be used, if they cannot. */
export function whyNotMatches(targets: readonly Target[], table: Table, matches: Matches): string | undefined {
  if (matches.length !== table.headers.length) return "The matches do not fit the columns of this table.";
  const taken = new Map<Target, number>();
  for (const [column, key] of matches.entries()) {
    if (key === null) continue;
    const target = targets.find((each) => each.key === key);
    if (!target) return `There is no field “${key.slice(0, 100)}”.`;
    const rival = [...taken].find(
      ([other]) => other === target || (other.field === target.field && !(other.part && target.part)),
    );
    if (rival) {
      return `“${columnName(table, rival[1])}” and “${columnName(table, column)}” are both matched to ${target.field.label}. Leave one out.`;
    }
    taken.set(target, column);
  }
  if (taken.size > 0) return undefined;
  const labels = targets.filter(({ field, part }) => !field.write && !part).map(({ label }) => label);
  return `No column matches a field. A table needs a row of headers, such as: ${labels.slice(0, 6).join(", ")}.`;
}
