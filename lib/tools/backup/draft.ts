import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { link, open, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";

/** A file that is written beside its place, and takes its name only once all of it is on the disk. */
export interface Draft {
  save: (bytes: AsyncIterable<Buffer>) => Promise<void>;
  /** Removes whatever is left under the draft's own name. */
  discard: () => Promise<void>;
}

/** Only its owner may read the file. Unless `overwrite` is set, saving fails with EEXIST where the name is taken. */
export async function draftOf(file: string, overwrite: boolean): Promise<Draft> {
  const draft = `${file}.${randomBytes(4).toString("hex")}.partial`;
  const handle = await open(draft, "wx", 0o600);
  return {
    save: async (bytes) => {
      await writeFile(handle, bytes);
      await handle.sync();
      await (overwrite ? rename(draft, file) : claim(draft, file));
      await syncFolder(path.dirname(file));
    },
    discard: async () => {
      await rm(draft, { force: true });
      await handle.close();
    },
  };
}

/** A link, unlike a rename, fails where the name is taken. Some drives have no links. */
async function claim(draft: string, file: string): Promise<void> {
  await link(draft, file).catch((error: NodeJS.ErrnoException) => {
    if (error.code === "EEXIST" || existsSync(file)) throw error;
    return rename(draft, file);
  });
}

/** So that the name survives a power cut too, where the folder and the drive allow it. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}
