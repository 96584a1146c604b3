import { type PassThrough, Readable } from "node:stream";
import { ZipFile } from "yazl";
import type { Sheet } from "../sheet";
import { packageParts, SHEET_PATH } from "./package-parts";
import { writeWorksheet } from "./worksheet";

/** A zip ends with its directory, so one that fails on the way opens nowhere. */
export async function* writeWorkbook(sheet: Sheet): AsyncGenerator<Uint8Array> {
  const zip = new ZipFile();
  const output = zip.outputStream as PassThrough;
  const worksheet = Readable.from(writeWorksheet(sheet), { objectMode: false });
  // yazl does not pass on the failure of a stream that it reads.
  for (const source of [worksheet, zip]) source.on("error", (error: Error) => output.destroy(error));

  for (const [path, xml] of packageParts(sheet.name)) zip.addBuffer(Buffer.from(xml), path);
  zip.addReadStream(worksheet, SHEET_PATH);
  zip.end();
  try {
    yield* output;
  } finally {
    worksheet.destroy();
  }
}
