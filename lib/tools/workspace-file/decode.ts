import { decodeText, lineNotUtf8, unicodeForm } from "@/lib/base/decode-text";
import { type Rejected, rejected } from "./problems";

export const MAX_FILE_BYTES = 50 * 1024 * 1024;
const TOO_LARGE = "A workspace file is at most 50 MB.";

/** A file's text, without its byte-order mark and with plain line ends. Bytes may be UTF-8 or UTF-16. */
export function decode(content: string | Uint8Array): string | Rejected {
  if (Buffer.byteLength(content) > MAX_FILE_BYTES) return rejected([{ message: TOO_LARGE }]);
  if (typeof content === "string") return content.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const { text, encoding } = decodeText(content, unicodeForm(content));
  if (text !== undefined) return text.replace(/\r\n?/g, "\n");
  const line = encoding === "utf-8" ? lineNotUtf8(content) : undefined;
  return rejected([{ line, message: "This is not UTF-8 or UTF-16 text. Save the file as UTF-8." }]);
}
