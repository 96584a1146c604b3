import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";

// The headless shell comes first because it opens a page in a fraction of the time.
const NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** The browser from the setting, else Playwright's own, which needs no path, else one on the PATH. */
export function findBrowser(headless = true): { executablePath?: string } | undefined {
  const setting = process.env.STAGEDOOR_BROWSER;
  if (setting && !existsSync(setting)) throw new Error(`STAGEDOOR_BROWSER names ${setting}, which does not exist.`);
  if (setting) return { executablePath: setting };
  if (existsSync(chromium.executablePath())) return {};

  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const names = NAMES.filter((name) => headless || !name.includes("headless"));
  const executablePath = names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(runs);
  return executablePath ? { executablePath } : undefined;
}

/** Ubuntu's `chromium-browser` can be a stub that only says to install a snap. */
function runs(file: string): boolean {
  try {
    return existsSync(file) && execFileSync(file, ["--version"], { stdio: "pipe" }).length > 0;
  } catch {
    return false;
  }
}
