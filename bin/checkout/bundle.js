import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { root } from "../launch.js";

/**
 * Compiles the commands to dist/cli.js, or other sources to other names. It is quick enough to do on every run, so it
 * is never stale.
 * @type {(entryPoints?: Record<string, string>) => Promise<void>}
 */
export async function ensureBundled(entryPoints = { cli: "lib/entry/cli/main.ts" }) {
  const { build } = await import("esbuild");
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(root),
    entryPoints,
    outdir: "dist",
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    // The marker throws outside Next.js, though a command is as much the server as a page is.
    alias: { "server-only": "./node_modules/server-only/empty.js" },
    logLevel: "silent",
    write: false,
  });

  for (const { path: file, text } of outputFiles) {
    if (text === (await readFile(file, "utf8").catch(() => null))) continue;
    // Renamed into place, because another command may be loading it.
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(`${file}.${process.pid}`, text);
    await rename(`${file}.${process.pid}`, file);
  }
}
