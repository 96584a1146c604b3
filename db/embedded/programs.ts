import { execFile } from "node:child_process";
import path from "node:path";
import { promisify } from "node:util";
import { type Build, EmbeddedError } from "./builds";

type Program = "initdb" | "pg_ctl" | "postgres";

/** How a program is run as an ordinary user, and who must then own its files. */
interface Way {
  prefix: string[];
  owner: number | undefined;
}

const NOBODY = 65534;

/** PostgreSQL refuses to run as root. Each of these runs it as someone else, who can still enter root's folders. */
const WAYS_FOR_ROOT: Way[] = [
  { prefix: ["unshare", "--user", "--map-user=1000", "--map-group=1000"], owner: 0 },
  {
    // For hosts without user namespaces, such as a default Docker container.
    prefix: [
      "setpriv",
      `--reuid=${NOBODY}`,
      `--regid=${NOBODY}`,
      "--clear-groups",
      "--securebits=+no_setuid_fixup",
      "--inh-caps=+dac_override",
      "--ambient-caps=+dac_override",
    ],
    owner: NOBODY,
  },
];

let found: Promise<Way> | undefined;

export function ordinaryUser(): Promise<Way> {
  return (found ??= findWay());
}

export async function commandFor(build: Build, program: Program, args: string[]): Promise<[string, string[]]> {
  const [command = "", ...rest] = [...(await ordinaryUser()).prefix, path.join(build.bin, program), ...args];
  return [command, rest];
}

export async function runProgram(build: Build, program: Program, args: string[], input = ""): Promise<void> {
  const running = promisify(execFile)(...(await commandFor(build, program, args)));
  // A program that reads nothing may have closed its input already.
  running.child.stdin?.on("error", () => {}).end(input);
  await running;
}

async function findWay(): Promise<Way> {
  if (process.getuid?.() !== 0) return { prefix: [], owner: undefined };
  for (const way of WAYS_FOR_ROOT) {
    const [command = "", ...args] = way.prefix;
    if (await promisify(execFile)(command, [...args, "true"]).catch(() => false)) return way;
  }
  throw new EmbeddedError(
    "PostgreSQL does not run as root, and neither unshare nor setpriv can start it here. " +
      "Run Stagedoor as an ordinary user, or set DATABASE_URL.",
  );
}
