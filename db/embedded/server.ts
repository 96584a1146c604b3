import { type ChildProcess, execFile, spawn } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { readFile, rm } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { EmbeddedError } from "./builds";
import { buildFor, claimFiles, type Cluster, SUPERUSER } from "./cluster";
import { commandFor, runProgram } from "./programs";

/** Another program may take the port first, and a killed server's children take a moment to go. */
const ATTEMPTS = 8;

/** Gives the URL of the cluster's server, which it starts on loopback unless it is running. Callers take turns. */
export async function ensureRunning(cluster: Cluster, port?: number): Promise<string> {
  let child: ChildProcess | undefined;
  for (let attempts = 0; ; await sleep(50)) {
    const postmaster = await findPostmaster(cluster);
    if (postmaster?.ready) return `postgres://${SUPERUSER}:${cluster.password}@127.0.0.1:${postmaster.port}/postgres`;
    if (postmaster || (child && child.exitCode === null && child.signalCode === null)) continue;

    if (attempts === ATTEMPTS) {
      throw new EmbeddedError(`The embedded PostgreSQL did not start. The reason is at the end of ${cluster.log}.`);
    }
    await sleep(attempts++ * 200);
    child = await spawnPostmaster(cluster, port ?? (await freePort()));
  }
}

export async function stopServer(cluster: Cluster): Promise<void> {
  if (!(await findPostmaster(cluster))) return;
  await runProgram(await buildFor(cluster), "pg_ctl", ["stop", "--mode=fast", `--pgdata=${cluster.folder}`]);
}

async function spawnPostmaster(cluster: Cluster, port: number): Promise<ChildProcess> {
  const build = await buildFor(cluster);
  // PostgreSQL would take whichever process now has the old id for a running server.
  await rm(pidFile(cluster), { force: true });
  await claimFiles(cluster.folder);
  // `tunePlanner` turns JIT off too, but only for connections that open after it.
  const settings = ["listen_addresses=127.0.0.1", "unix_socket_directories=", "log_error_verbosity=terse", "jit=off"];
  const args = ["-D", cluster.folder, "-p", String(port), ...settings.map((setting) => `--${setting}`)];
  const log = openSync(cluster.log, "a", 0o600);
  // Detached, because it outlives this process if another still uses it, and must not see Ctrl-C before requests end.
  const child = spawn(...(await commandFor(build, "postgres", args)), {
    detached: true,
    stdio: ["ignore", log, log],
    cwd: cluster.folder,
  });
  closeSync(log);
  child.unref();
  return new Promise((resolve, reject) => child.on("spawn", () => resolve(child)).on("error", reject));
}

async function findPostmaster(cluster: Cluster): Promise<{ port: number; ready: boolean } | undefined> {
  const [pid, , , port, , , , status] = (await readFile(pidFile(cluster), "utf8").catch(() => "")).split("\n");
  if (!pid || !(await isPostmaster(pid))) return undefined;
  return { port: Number(port), ready: status?.trim() === "ready" };
}

/** After a crash or a reboot the id may belong to a zombie, or to another program. */
async function isPostmaster(pid: string): Promise<boolean> {
  const commandLine =
    process.platform === "linux"
      ? readFile(`/proc/${pid}/cmdline`, "utf8")
      : promisify(execFile)("ps", ["-o", "command=", "-p", pid]).then(({ stdout }) => stdout);
  return /postgres[\0 ]-D[\0 ]/.test(await commandLine.catch(() => ""));
}

function pidFile(cluster: Cluster): string {
  return path.join(cluster.folder, "postmaster.pid");
}

async function freePort(): Promise<number> {
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}
