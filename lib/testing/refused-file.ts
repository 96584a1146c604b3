import { expect } from "vitest";
import type { Actor } from "@/lib/rows/actor";
import { type ApplyOptions, applyWorkspace } from "@/lib/tools/workspace-file/apply";
import { contents } from "./database";

/** The lines that a workspace file is refused with. It fails the test if the file applies, or changes anything. */
export async function refusalOfFile(
  actor: Actor,
  content: string | Uint8Array,
  options?: ApplyOptions,
): Promise<string[]> {
  const before = await contents(actor.db);
  const result = await applyWorkspace(actor, content, options);
  expect(await contents(actor.db)).toEqual(before);
  if (result.ok) throw new Error(`The file was applied: ${result.summary}`);
  return result.message.split("\n");
}
