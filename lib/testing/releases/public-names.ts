import type { Command } from "commander";
import { COMMANDS } from "@/lib/entry/cli/commands/all";
import { SETTING_NAMES } from "@/lib/platform/config";

/** What a script may type: `apply <>`, `start --port <>`, `PORT`. Each `<>` is a value that must be given. */
export function publicNames(): string[] {
  // Only `start --demo` sets that one.
  const settings = SETTING_NAMES.filter((name) => name !== "STAGEDOOR_DEMO_PASSWORD");
  return [...COMMANDS.flatMap(namesOf), ...settings];
}

function namesOf(command: Command): string[] {
  const values = command.registeredArguments.map(({ required }) => (required ? " <>" : "")).join("");
  const flags = command.options.map(({ long, required }) => ` ${long}${required ? " <>" : ""}`);
  const below = command.commands.flatMap(namesOf).map((name) => ` ${name}`);
  return [values, ...flags, ...below].map((rest) => command.name() + rest);
}
