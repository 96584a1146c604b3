import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { chown, lstat, mkdir, mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { promisify } from "node:util";
import { SETTING_NAMES } from "@/lib/platform/config";

export type Place = Awaited<ReturnType<typeof newPlace>>;

/** An empty folder far from the checkout, and a user with a home and a temporary folder of their own. */
export async function newPlace(uid?: number) {
  const top = await mkdtemp(`${tmpdir()}/stagedoor install-`);
  const [folder, home, temporary] = [`${top}/access`, `${top}/home`, `${top}/tmp`];
  for (const each of [folder, home, temporary]) await mkdir(each);
  if (uid) for (const each of [top, folder, home, temporary]) await chown(each, uid, uid);

  // What npm tells its own scripts would point the npm in here back at the checkout.
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !SETTING_NAMES.includes(name) && !/^(npm_|INIT_CWD$|NODE_(ENV|PATH)$|FORCE_COLOR$|STAGEDOOR_)/.test(name),
  );
  const path = process.env.PATH!.split(":").filter((each) => !each.includes("node_modules"));
  const env = { ...Object.fromEntries(inherited), PATH: path.join(":"), HOME: home, TMPDIR: temporary };
  const options = { cwd: folder, env, uid, gid: uid };
  const stops: (() => Promise<unknown>)[] = [];

  return {
    top,
    folder,
    run: async (command: string, ...args: string[]) => (await promisify(execFile)(command, args, options)).stdout,

    /** `npx stagedoor start`, up to its setup link. It is stopped as Ctrl-C would, through its process group. */
    async start([command, ...first] = ["npx", "--no", "stagedoor"], settings = {}) {
      const own = { ...options, env: { ...env, ...settings }, detached: true };
      const child = spawn(command!, [...first, "start", "--port", "0"], own);
      const closed = once(child, "close");
      const stop = () => (child.stdout.readable && process.kill(-child.pid!, "SIGINT"), closed);
      stops.push(stop);
      let output = "";
      const setupLink = await new Promise<string>((resolve, reject) => {
        for (const stream of [child.stdout, child.stderr]) {
          stream.on("data", (chunk) => {
            const [link] = /http\S+\/setup\?token=\S+(?=\s)/.exec((output += chunk)) ?? [];
            if (link) resolve(link);
          });
        }
        void closed.then(() => reject(new Error(`The server did not start:\n${output}`)));
      });
      return { setupLink, output: () => output, stop };
    },

    /** Every file with its time of change, apart from the data folder and what npx keeps for itself. */
    async files() {
      const found: string[] = [];
      const walk = async (parent: string) => {
        for (const name of await readdir(parent)) {
          const file = `${parent}/${name}`;
          if ([`${folder}/.stagedoor`, `${home}/.npm`, `${temporary}/node-compile-cache`].includes(file)) continue;
          const stats = await lstat(file);
          found.push(stats.isDirectory() ? file : `${file} ${stats.ctimeMs}`);
          if (stats.isDirectory()) await walk(file);
        }
      };
      await walk(top);
      return new Set(found);
    },

    async remove() {
      for (const stop of stops) await stop();
      await rm(top, { recursive: true, force: true });
    },
  };
}
