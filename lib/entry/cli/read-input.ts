import { createReadStream } from "node:fs";
import { access, constants, stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { Failure } from "@/lib/base/failure";
import { MAX_FILE_BYTES } from "@/lib/tools/workspace-file/read";
import { whyUnreadable } from "./file-errors";

/** A file named on the command line. Of one that is too large, it reads just enough for that to be seen. */
export async function readInput(file: string): Promise<Uint8Array> {
  return buffer(createReadStream(file, { end: MAX_FILE_BYTES })).catch(unreadable(file));
}

/** For a file that is read more than once, as a pipe cannot be. */
export async function checkRereadable(file: string): Promise<void> {
  await access(file, constants.R_OK).catch(unreadable(file));
  if (!(await stat(file)).isFile()) throw new Failure(`Cannot read ${file}: it is a folder or a pipe. Name a file.`);
}

function unreadable(file: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw new Failure(`Cannot read ${file}: ${whyUnreadable(error) ?? error.message}.`);
  };
}
