import { Command } from "commander";
import { Failure } from "@/lib/base/failure";
import { config } from "@/lib/platform/config";
import { type ApplyOptions, applyWorkspace } from "@/lib/tools/workspace-file/apply";
import { operator } from "../open-database";
import { readInput } from "../read-input";

export const applyCommand = new Command("apply")
  .description("apply a workspace file, whole or not at all, and print what changed")
  .argument("<file>", "a workspace file, in YAML or JSON")
  .option("--dry-run", "print what would change, and change nothing")
  .option("--allow-data-loss", "drop the stored values of fields that the file no longer has")
  .action(apply);

async function apply(file: string, options: ApplyOptions): Promise<void> {
  const content = await readInput(file);
  const result = await applyWorkspace(await operator(config()), content, { ...options, withImpact: options.dryRun });
  if (!result.ok) {
    const advice = result.problems.some(({ code }) => code === "data-loss")
      ? " To consent to what would be deleted, add --allow-data-loss."
      : "";
    throw new Failure(`${result.message}\n${file} was not applied. Nothing was changed.${advice}`);
  }
  console.log(result.summary);
  if (result.impact) console.log(["Impact:", ...result.impact].join("\n  "));
  if (options.dryRun) console.error("This was a dry run. Nothing was changed.");
}
