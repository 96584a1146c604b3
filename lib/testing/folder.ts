import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

/** An empty folder that is removed when the test ends. Only its owner may enter it, and its name has a space. */
export async function testFolder(): Promise<string> {
  const folder = await mkdtemp(path.join(tmpdir(), "stagedoor test-"));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}
