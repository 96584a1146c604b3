import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** Runs `npm pack` on the checkout, and gives the tarball's path. */
export async function pack(destination: string) {
  const { stdout } = await promisify(execFile)("npm", ["pack", "--silent", "--pack-destination", destination]);
  return `${destination}/${stdout.trim().split("\n").at(-1)}`;
}
