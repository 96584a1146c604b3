import { readFileSync } from "node:fs";
import { appPath } from "@/lib/platform/config";

interface Release {
  version: string;
  description: string;
}

export function release(): Release {
  return JSON.parse(readFileSync(appPath("package.json"), "utf8")) as Release;
}

export function migrationsFolder(): string {
  return appPath("db", "migrations");
}
