import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { Failure } from "@/lib/failure";
import { MAX_FILE_BYTES } from "@/lib/workspace/decode";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "this user may not read it",
};

/** A file named on the command line. Of one that is too large, it reads just enough for that to be seen. */
export async function readInput(file: string): Promise<Uint8Array> {
  try {
    return await buffer(createReadStream(file, { end: MAX_FILE_BYTES }));
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    throw new Failure(`Cannot read ${file}: ${REASONS[code] ?? code}.`);
  }
}
