import { Command } from "commander";
import { Failure } from "@/lib/base/failure";
import { config } from "@/lib/platform/config";
import { checkWorkspace } from "@/lib/tools/workspace-file/check";
import { openDatabase } from "../open-database";
import { readInput } from "../read-input";

export const checkCommand = new Command("check")
  .description("apply a workspace file, test its expect lines, and roll back")
  .argument("<file>", "a workspace file, in YAML or JSON")
  .action(check);

async function check(file: string): Promise<void> {
  const content = await readInput(file);
  const checked = await checkWorkspace((await openDatabase(config())).db, content);
  if (!checked.ok) throw new Failure(`${checked.message}\n${file} could not be applied, so nothing was tested.`);
  const { total, failures, report } = checked;
  if (failures.length > 0) console.log(report);
  console.log(
    total > 0
      ? `${total - failures.length} of ${total} expect lines hold.`
      : "The file applies, and has no expect lines.",
  );
  if (failures.length > 0) throw new Failure(`${file} did not pass.`);
}
