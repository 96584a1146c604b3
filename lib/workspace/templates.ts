import { readFile } from "node:fs/promises";
import type { Database } from "@/db/client";
import { appPath } from "@/lib/config";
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
];

/** Applies a template as the operator, so that whoever chose it does not become the owner of every sample project. */
export async function applyTemplate(
  db: Database,
  key: string,
  { sampleData }: { sampleData: boolean },
): Promise<Applied | Rejected> {
  if (!TEMPLATES.some((template) => template.key === key)) return rejected([{ message: "There is no such template." }]);
  const read = readWorkspace(await readFile(appPath("db", "templates", `${key}.yaml`)));
  if (!read.ok) return read;
  const { format, types, roles } = read.file;
  return applyRead(
    await actAs(db, { kind: "operator" }),
    sampleData ? read : { ...read, file: { format, types, roles } },
  );
}
