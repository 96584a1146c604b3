import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { ifKilled } from "./if-killed";

export interface ThrowawayFolder {
  folder: string;
  remove: () => Promise<void>;
}

/** A temporary data folder. No later start will take its database over, so both go even if this process is killed. */
export async function throwawayFolder(purpose: string): Promise<ThrowawayFolder> {
  const folder = await mkdtemp(path.join(tmpdir(), `stagedoor-${purpose}-`));
  const callOff = ifKilled('kill -QUIT "$(head -n 1 "$1/postgres/postmaster.pid")"; sleep 2; rm -rf "$1"', folder);
  return {
    folder,
    remove: async () => {
      callOff();
      await rm(folder, { recursive: true, force: true });
    },
  };
}
