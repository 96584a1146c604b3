import { readFile } from "node:fs/promises";
import { Temporal } from "temporal-polyfill";
import type { Database } from "@/db/client";
import { appPath } from "@/lib/platform/config";
import { actAs } from "@/lib/rows/actor";
import { type Applied, applyRead } from "./apply";
import { type Rejected, rejected } from "./problems";
import { readWorkspace } from "./read";

export interface Template {
  key: string;
  name: string;
  description: string;
}

export const TEMPLATES: readonly Template[] = [
  { key: "studio", name: "Studio", description: "Albums and their crews, with bookings and budgets." },
  { key: "school", name: "School", description: "Schools, classes and teams, with teachers, students and parents." },
  { key: "shop", name: "Shop", description: "Coupons, customers, documents to approve, and public profiles." },
];

/** The day that is today in every template's sample data. */
const WRITTEN_FOR = Temporal.PlainDate.from("2027-01-10");

/** Applies a template as the operator, so that whoever chose it does not become the owner of every sample project. */
export async function applyTemplate(
  db: Database,
  key: string,
  { sampleData }: { sampleData: boolean },
): Promise<Applied | Rejected> {
  if (!TEMPLATES.some((template) => template.key === key)) return rejected([{ message: "There is no such template." }]);
  const operator = await actAs(db, { kind: "operator", via: "setup" });
  const read = readWorkspace(await templateText(key, operator.access.clock.today));
  if (!read.ok) return read;
  const { format, types, roles } = read.file;
  return applyRead(operator, sampleData ? read : { ...read, file: { format, types, roles } });
}

/** A template's workspace file, with its dates moved to stand around this day. */
export async function templateText(key: string, today: string): Promise<string> {
  const shift = WRITTEN_FOR.until(today);
  const text = await readFile(appPath("db", "templates", `${key}.yaml`), "utf8");
  return text.replace(/\b\d{4}-\d\d-\d\d/g, (date) => Temporal.PlainDate.from(date).add(shift).toString());
}
