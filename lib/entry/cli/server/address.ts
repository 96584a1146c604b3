import { readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import type { Config } from "@/lib/platform/config";
import { addressOf } from "@/lib/platform/http/own-address";
import { acquire } from "../cleanup";

/** Notes where the server is, for the links that commands print while it runs. */
export function noteAddress(config: Config): Promise<void> {
  // With an external database and a given secret there may be no data folder, so the note is optional.
  return acquire(
    () => writeFile(noteIn(config), addressOf(config)).catch(() => {}),
    () => rm(noteIn(config), { force: true }).catch(() => {}),
  );
}

export async function serverAddress(config: Config): Promise<string> {
  return config.authUrl ?? (await readFile(noteIn(config), "utf8").catch(() => addressOf(config)));
}

function noteIn({ dataFolder }: Config): string {
  return path.join(dataFolder, "address");
}
