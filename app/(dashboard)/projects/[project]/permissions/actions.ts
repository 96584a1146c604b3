"use server";

import { refresh } from "next/cache";
import { z } from "zod";
import { type PermissionSet, setPermission } from "@/lib/entry/dashboard/set-permission";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { unreadable } from "@/lib/model/problems/refusal";
import { applyUndo, type Undoable } from "@/lib/rows/undo";
import { undoSchema } from "@/lib/rows/undo-schema";

const click = z.object({
  project: z.string(),
  role: z.string(),
  resource: z.string(),
  action: z.string(),
  field: z.string().nullable(),
  wish: z.enum(["allow", "allow-fully", "remove", "reset"]),
});

export async function changePermission(input: z.input<typeof click>): Promise<PermissionSet> {
  const actor = await currentActor();
  const { data } = click.safeParse(input);
  if (!data) return unreadable();
  const result = await setPermission(actor, data.project, data);
  refresh();
  return result;
}

export async function undoPermission(input: unknown): Promise<Undoable> {
  const actor = await currentActor();
  const { data } = undoSchema("overrides").safeParse(input);
  if (!data) return unreadable();
  const result = await applyUndo(actor, data);
  refresh();
  return result;
}
