import { Command } from "commander";
import { config } from "@/lib/platform/config";
import { exportWorkspace } from "@/lib/tools/workspace-file/export";
import { operator } from "../open-database";

export const exportCommand = new Command("export")
  .description("print the types and roles as a workspace file")
  .action(printExport);

async function printExport(): Promise<void> {
  process.stdout.write(exportWorkspace((await operator(config())).access.policy));
}
