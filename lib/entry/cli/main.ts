import { Command } from "commander";
import { COMMANDS } from "./commands/all";
import { startCommand } from "./commands/start";
import { release } from "./release";
import { runToExit } from "./run";

const { description, version } = release();
const program = new Command("stagedoor").description(description).version(version);
for (const command of COMMANDS) program.addCommand(command);

// Being stopped is how a server ends. For any other command it means that the work was not done.
await runToExit(() => program.parseAsync(), { whenStopped: () => (program.args[0] === startCommand.name() ? 0 : 130) });
