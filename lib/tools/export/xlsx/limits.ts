import { type SQL, sql } from "drizzle-orm";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { type Field, isText } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import { nounOf } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { maskedColumn } from "@/lib/rows/filter";
import type { Alias } from "@/lib/rows/tables";
import { listMatches, type Matches } from "@/lib/tools/bulk/matches";
import { MAX_CELL_LENGTH, MAX_ROWS } from "./worksheet";

/** Finds what Excel would not open before the download starts, while a refusal can still say what to do. */
export async function whyNotWorkbook(
  actor: Actor,
  matches: Matches,
  fields: readonly Field[],
): Promise<Refusal | undefined> {
  const counted = await listMatches(actor, matches, { limit: 1, maxTotal: MAX_ROWS });
  if (!counted.ok) return counted;
  if (counted.totalCapped) {
    const most = MAX_ROWS.toLocaleString("en");
    return refusal("invalid", `A workbook holds at most ${most} rows. Narrow the list, or export it as CSV.`);
  }

  for (const field of fields.filter(mayOverflow)) {
    const narrow = (alias: Alias): SQL =>
      sql`${matches.narrow?.(alias) ?? sql`true`} and ${isTooLong(maskedColumn(actor.access, alias, field).sql)}`;
    const page = await listMatches(actor, { ...matches, narrow }, { limit: 1 });
    const [row] = page.ok ? page.items : [];
    if (!row) continue;
    const [title, most] = [titleOf(matches.resource, row).slice(0, 100), MAX_CELL_LENGTH.toLocaleString("en")];
    return refusal(
      "invalid",
      `The ${nounOf(field.label)} of “${title}” is longer than the ${most} characters that a workbook’s cell holds. Leave that column out, or export as CSV.`,
    );
  }
  return undefined;
}

function mayOverflow(field: Field): boolean {
  return field.maxLength === undefined
    ? field.type === "longText"
    : isText(field) && field.maxLength * 2 > MAX_CELL_LENGTH;
}

/** Excel counts in UTF-16, where an emoji is two characters. */
function isTooLong(text: SQL): SQL {
  return sql`case when octet_length(${text}) > ${MAX_CELL_LENGTH}
    then length(regexp_replace(${text}, ${"[\\U00010000-\\U0010FFFF]"}, '..', 'g')) > ${MAX_CELL_LENGTH} end`;
}
