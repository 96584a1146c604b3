import { randomBytes } from "node:crypto";
import type { Database } from "@/db/client";
import { shareOnePassword } from "@/lib/accounts/password/set-password";
import { Failure } from "@/lib/base/failure";
import { type Config, readConfig } from "@/lib/platform/config";
import { throwawayFolder } from "@/lib/platform/throwaway-folder";
import { actAs } from "@/lib/rows/actor";
import { writeOne } from "@/lib/rows/write/write";
import { applyTemplate } from "@/lib/tools/workspace-file/templates";
import { acquire } from "../cleanup";

/** Of the settings a demo takes only the port, so that it can touch no real database, mail server or provider. */
export async function demoConfig(port: number | undefined, host = "127.0.0.1"): Promise<Config> {
  if (!/^(localhost|::1|127(\.\d+){3})$/.test(host)) {
    throw new Failure("A demo lets anyone sign in, so it serves on loopback only. Leave out --host.");
  }
  const { folder } = await acquire(
    () => throwawayFolder("demo"),
    ({ remove }) => remove(),
  );
  return {
    ...readConfig({ PORT: port?.toString() ?? process.env.PORT, HOST: host }),
    dataFolder: folder,
    logLevel: "warn",
    demoPassword: randomBytes(12).toString("base64url"),
  };
}

export async function fillDemo(db: Database, password: string): Promise<void> {
  console.error("Filling a throwaway studio…");
  const applied = await applyTemplate(db, "studio", { sampleData: true });
  if (!applied.ok) throw new Failure(applied.message);
  const rename = { resource: "settings", action: "edit", row: "workspace", values: { name: "Harbour Sound" } };
  await writeOne(await actAs(db, { kind: "operator" }), rename);
  await shareOnePassword(db, password);
}
