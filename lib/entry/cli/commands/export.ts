import { Command } from "commander";
import { config } from "@/lib/platform/config";
import { exportWorkspace, projectsWithFields } from "@/lib/tools/workspace-file/export";
import { groupsInConditions } from "@/lib/tools/workspace-file/group-keys";
import { operator } from "../open-database";

export const exportCommand = new Command("export")
  .description("print the types, roles and projects’ own fields as a workspace file")
  .action(printExport);

async function printExport(): Promise<void> {
  const actor = await operator(config());
  process.stdout.write(
    exportWorkspace(actor.access.policy, await projectsWithFields(actor), await groupsInConditions(actor)),
  );
}
