import { z } from "zod";
import type { Change } from "./write/change";

/** The shape of an undo that a browser sends back, for one resource. */
export function undoSchema(resource: string): z.ZodType<Change[]> {
  const change = z.object({
    resource: z.literal(resource),
    action: z.enum(["create", "edit", "delete"]),
    row: z.string().optional(),
    version: z.int().optional(),
    values: z.record(z.string(), z.unknown()).optional(),
  });
  return z.array(change).max(1000);
}
