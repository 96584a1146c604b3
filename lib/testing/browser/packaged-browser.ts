import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";

// Later versions need Node.js 22.
const PACKAGE = "@sparticuz/chromium@147.0.0";

/** Installs a Chromium from npm, for a machine that has none, and gives the program that starts it. */
export function packagedBrowser(): string {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("No Chromium was found. Run `npx playwright install chromium`, or set STAGEDOOR_BROWSER to one.");
  }
  const folder = path.resolve("node_modules", ".cache", "stagedoor-browser");
  const launcher = path.join(folder, "launch");
  if (!existsSync(launcher)) {
    console.error(`No Chromium was found. Installing ${PACKAGE}…`);
    mkdirSync(folder, { recursive: true });
    execFileSync("npm", ["install", "--prefix", folder, "--no-audit", "--no-fund", PACKAGE], { stdio: "inherit" });
    // It unpacks into the temporary folder, and adds the libraries that a bare host lacks only if told that it is on Lambda.
    execFileSync(process.execPath, ["-e", "import('@sparticuz/chromium').then((m) => m.default.executablePath())"], {
      cwd: folder,
      env: { ...process.env, TMPDIR: folder, AWS_EXECUTION_ENV: "AWS_Lambda_nodejs20.x" },
    });
    writeFileSync(path.join(folder, "fonts", "fonts.conf"), FONTS);
    writeFileSync(launcher, LAUNCHER, { mode: 0o755 });
  }
  return launcher;
}

const LAUNCHER = `#!/bin/sh
here=$(dirname "$0")
LD_LIBRARY_PATH="$here/al2023/lib" FONTCONFIG_PATH="$here/fonts" exec "$here/chromium" "$@"
`;

/** The package's own list of font folders expects to stand in /tmp. */
const FONTS = '<fontconfig><dir prefix="relative">.</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>';
