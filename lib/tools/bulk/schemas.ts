import { z } from "zod";
import { daySchema, termsSchema } from "@/lib/domain/assignments/terms";
import { MAX_BULK } from "./task";

const name = z.string().min(1).max(1000);
const text = z.string().optional();
const tooMany = `Select at most ${MAX_BULK.toLocaleString("en")} rows at a time.`;
const ids = z.array(name).max(MAX_BULK, tooMany);
const seen = z.record(name, z.int()).optional();

const job = z.strictObject({
  list: z.strictObject({
    resource: name,
    project: text,
    q: text,
    filter: text,
    sort: text,
    archived: text,
    under: text,
  }),
  task: z.discriminatedUnion("kind", [
    z.strictObject({ kind: z.literal("edit"), field: name, value: z.unknown() }),
    termsSchema.extend({ kind: z.literal("give"), role: name, project: name.optional() }).strict(),
    z.strictObject({
      kind: z.literal("end"),
      role: name.optional(),
      project: name.optional(),
      lastDay: daySchema.optional(),
    }),
    z.strictObject({ kind: z.literal("deactivate") }),
    z.strictObject({ kind: z.literal("delete") }),
  ]),
});

export const previewSchema = job.extend({
  selection: z.union([z.strictObject({ ids, seen }), z.strictObject({ allBut: ids, seen })]),
});

export const applySchema = job.extend({
  tickets: z
    .array(z.strictObject({ id: name, version: z.int(), removes: z.boolean().optional() }))
    .max(MAX_BULK, tooMany),
});
