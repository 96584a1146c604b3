import { Command } from "commander";
import { exit, isExiting, onStopRequest } from "./cleanup";
import { applyCommand } from "./commands/apply";
import { auditCommand } from "./commands/audit";
import { backupCommand } from "./commands/backup";
import { checkCommand } from "./commands/check";
import { exportCommand } from "./commands/export";
import { importCommand } from "./commands/import";
import { keyCommand } from "./commands/key";
import { resetLinkCommand } from "./commands/reset-link";
import { restoreCommand } from "./commands/restore";
import { startCommand } from "./commands/start";
import { release } from "./release";

/** To add a command, write its file in `commands` and list it here. It fails by throwing a `Failure`. */
const COMMANDS = [
  startCommand,
  applyCommand,
  exportCommand,
  checkCommand,
  importCommand,
  keyCommand,
  resetLinkCommand,
  auditCommand,
  backupCommand,
  restoreCommand,
];

const { description, version } = release();
const program = new Command("stagedoor").description(description).version(version);
for (const command of COMMANDS) program.addCommand(command);

// Being stopped is how a server ends. For any other command it means that the work was not done.
onStopRequest(() => void exit(program.args[0] === startCommand.name() ? 0 : 130));

try {
  await program.parseAsync();
  await exit(Number(process.exitCode ?? 0));
} catch (error) {
  if (!isExiting()) console.error(error instanceof Error ? error.message : String(error));
  await exit(1);
}
