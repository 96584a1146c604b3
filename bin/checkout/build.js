import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { withLock } from "../../lib/platform/file-lock.js";
import { root } from "../launch.js";
import { CHECKOUT_LOCK } from "./install.js";
import { run } from "./run.js";

const folder = fileURLToPath(root);
const STAMP = path.join(folder, ".next", "sources.sha256");
const SOURCE_FOLDERS = ["app", "components", "db", "lib", "public"];
const ROOT_SOURCES =
  /^(package-lock\.json|tsconfig\.json|(next|postcss)\.config\..*|proxy\.ts|instrumentation(-client)?\.ts)$/;
const NOT_SERVED = /\.test\.tsx?$|^lib\/(entry\/cli|testing)\//;

/**
 * Makes the production build, unless there is one of exactly these sources.
 * @type {() => Promise<void>}
 */
export async function ensureBuilt() {
  if (isBuilt()) return;
  await withLock(CHECKOUT_LOCK, async () => {
    if (isBuilt()) return;
    console.error("Building Stagedoor…");
    const sources = fingerprint();
    const next = path.join(folder, "node_modules/next/dist/bin/next");
    // Next.js would draw both at random, and two builds of one release would then refuse each other's forms and pages.
    // The key salts the ids of server actions. It is no secret, since the package ships it.
    const identity = {
      NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: Buffer.from(sources, "hex").toString("base64"),
      STAGEDOOR_BUILD_ID: sources.slice(0, 20),
    };
    const env = { NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1", ...identity };
    if (!(await run(process.execPath, [next, "build"], { env }))) {
      throw new Error("The build failed. Mend what is reported above, and run this again.");
    }
    refuseLinks();
    writeFileSync(STAMP, sources);
  });
}

/**
 * The build reaches a package that it cannot bundle through a link, and npm packs no links.
 * @type {() => void}
 */
function refuseLinks() {
  const links = path.join(folder, ".next", "node_modules");
  const names = existsSync(links) ? readdirSync(links) : [];
  if (names.length === 0) return;
  throw new Error(
    `An installed copy would not find ${names.join(", ")}. Import it with turbopackIgnore, as lib/rows/files/read-image.ts does.`,
  );
}

/** @type {() => boolean} */
function isBuilt() {
  return existsSync(STAMP) && readFileSync(STAMP, "utf8") === fingerprint();
}

/** @type {() => string} */
function fingerprint() {
  const hash = createHash("sha256");
  const files = readdirSync(folder).flatMap((name) => {
    if (!SOURCE_FOLDERS.includes(name)) return ROOT_SOURCES.test(name) ? [name] : [];
    return readdirSync(path.join(folder, name), { recursive: true }).map((inner) => `${name}/${inner}`);
  });
  for (const name of files.sort()) {
    const file = path.join(folder, name);
    if (!NOT_SERVED.test(name) && statSync(file).isFile()) hash.update(`${name}\0`).update(readFileSync(file));
  }
  return hash.digest("hex");
}
