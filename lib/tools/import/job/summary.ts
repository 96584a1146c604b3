import { createHash } from "node:crypto";
import type { Access } from "@/lib/access/access";
import { excerpt } from "../cells/reading";
import type { ImportReport, RowReport, Status } from "../report";
import type { Summary } from "./job";

const SAMPLED_ROWS = 50;

/** Of an import that is done, only the refused rows are kept: the rest can be seen where it went. */
export function summaryOf(report: ImportReport, access: Access): Summary {
  const { counts, questions, notes, timeZone } = report;
  const samples: Record<Status, RowReport[]> = { created: [], changed: [], unchanged: [], refused: [] };
  for (const row of report.rows) {
    const isWanted = !report.stored || row.status === "refused";
    if (isWanted && samples[row.status].length < SAMPLED_ROWS) samples[row.status].push(row);
  }
  const unmatched = report.unmatched.map((name) => excerpt(name));
  return { counts, unmatched, questions, notes, timeZone, samples, basis: basisOf(access) };
}

/** It changes with anything that decides what this person may see, other than the rows themselves. */
export function basisOf({ policy, person, holdings, assignments, shares }: Access): string {
  const sorted = (items: readonly unknown[]): string[] => items.map((item) => JSON.stringify(item)).sort();
  const held = [assignments, shares, holdings.overrides, holdings.projects, policy.types, [...policy.roles.values()]];
  return createHash("sha256")
    .update(JSON.stringify([person?.version, held.map(sorted)]))
    .digest("base64url");
}
