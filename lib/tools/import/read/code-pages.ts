import { decodeText } from "@/lib/base/decode-text";

const CODE_PAGES = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  macintosh: "Western European on a Mac",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
  gbk: "Simplified Chinese",
  big5: "Traditional Chinese",
};
const SAMPLED_BYTES = 4096;
const SAMPLED_WORDS = 6;

export interface CodePage {
  encoding: string;
  label: string;
  /** The first words that are not plain ASCII, as they read in it. */
  sample: string;
}

/** The code pages in which a file can be read, so that whoever knows its words can tell which one is right. */
export function codePagesOf(bytes: Uint8Array): CodePage[] {
  // A byte-order mark beats any code page, so a file that fails with one has none to offer.
  if (decodeText(bytes.subarray(0, 4), "macintosh").encoding !== "macintosh") return [];
  const part = samplePart(bytes);
  return Object.entries(CODE_PAGES).flatMap(([encoding, label]) => {
    const words = decodeText(part, encoding).text?.split(/[ \t\r\n,;|"]+/);
    const telling = [...new Set(words?.filter((word) => /[^\0-\x7f]/.test(word)))].slice(0, SAMPLED_WORDS);
    return words ? { encoding, label, sample: telling.map((word) => word.slice(0, 30)).join(" ") } : [];
  });
}

/** It starts and ends at a space or a line end, since those bytes are never half of a character. */
function samplePart(bytes: Uint8Array): Uint8Array {
  const isGap = (byte: number): boolean => byte <= 0x20;
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const start = bytes.subarray(0, first).findLastIndex(isGap) + 1;
  const rest = bytes.subarray(first + SAMPLED_BYTES).findIndex(isGap);
  return bytes.subarray(start, rest < 0 ? undefined : first + SAMPLED_BYTES + rest);
}
