import { type Decoded, decodeText, lineNotUtf8, unicodeForm } from "@/lib/base/decode-text";
import { NOT_A_TABLE, UnknownEncoding, Unreadable } from "./unreadable";

const NAME_THE_ENCODING = "Save the file as UTF-8, or name its encoding.";

export interface Encodings {
  /** Of a text file that has no byte-order mark. */
  encoding?: string;
  /** For a file that is not Unicode, where none is named. Without it, such a file is refused. */
  fallback?: string;
}

export function readText(bytes: Buffer, { encoding: named, fallback }: Encodings): Required<Decoded> {
  const first = decodeText(bytes, named ?? unicodeForm(bytes));
  const isUnnamed = first.text === undefined && !named && first.encoding === "utf-8";
  const { text, encoding } = isUnnamed && fallback ? decodeText(bytes, fallback) : first;
  if (text === undefined && encoding !== "utf-8")
    throw new UnknownEncoding(`This file cannot be read as “${encoding}”. ${NAME_THE_ENCODING}`);
  if (isBinary(text?.slice(0, 4096) ?? bytes.toString("latin1", 0, 4096))) throw new Unreadable(NOT_A_TABLE);
  if (text === undefined) throw new UnknownEncoding(`Line ${lineNotUtf8(bytes)} is not in UTF-8. ${NAME_THE_ENCODING}`);
  return { text, encoding };
}

export function lineBreaksIn(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}

/** A stray control character is one cell's problem. In the first line, or all over, it is no text. */
function isBinary(start: string): boolean {
  const controls = start.match(/[\0-\x08\x0e-\x19]/g)?.length ?? 0;
  return /^[^\r\n]*[\0-\x08\x0e-\x19]/.test(start) || controls > Math.max(8, start.length / 25);
}
