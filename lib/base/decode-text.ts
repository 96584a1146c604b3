const MARKS: [encoding: string, mark: number[]][] = [
  // Its mark starts like that of UTF-16, and `TextDecoder` does not know it.
  ["utf-32", [0xff, 0xfe, 0, 0]],
  ["utf-32", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

export interface Decoded {
  encoding: string;
  /** Absent if the bytes are not text in that encoding, or if there is no such encoding. */
  text?: string;
}

/** Reads bytes in the encoding that their byte-order mark names, or else in the one that is given. */
export function decodeText(bytes: Uint8Array, named = "utf-8"): Decoded {
  const [encoding = named] = MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte)) ?? [];
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node.js 20 takes Windows-1252 for Latin-1, and loses the euro sign.
    return { encoding: decoder.encoding, text: decoder.decode(bytes, { stream: true }) + decoder.decode() };
  } catch {
    return { encoding };
  }
}

/** Files may be UTF-16 without a mark. The zero beside the first character, which is ASCII, gives that away. */
export function unicodeForm([first, second]: Uint8Array): string {
  return second === 0 ? "utf-16le" : first === 0 ? "utf-16be" : "utf-8";
}

/** The first line that is not UTF-8, counted from 1. */
export function lineNotUtf8(bytes: Uint8Array): number {
  const lines = Buffer.from(bytes)
    .toString()
    .split(/\r\n?|\n/);
  return lines.findIndex((line) => line.includes("\uFFFD")) + 1;
}
