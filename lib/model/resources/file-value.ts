import type { Value } from "./value";

/** What a file or image field holds. It describes the file, so a list needs no further query. */
export type FileValue = { id: string; name: string; size: number; type: string };

export const MAX_FILE_MB = 25;
export const MAX_FILE_BYTES = MAX_FILE_MB * 1024 * 1024;
export const TOO_LARGE = `A file can be up to ${MAX_FILE_MB} MB.`;

/** The file in a value, if it holds one. */
export function fileIn(value: Value | undefined): FileValue | undefined {
  return typeof value === "object" && value !== null && "id" in value ? (value as FileValue) : undefined;
}

/** "812 bytes", "14 kB", "2.4 MB". */
export function sizeText(bytes: number): string {
  if (bytes < 1024) return bytes === 1 ? "1 byte" : `${bytes} bytes`;
  const kilobytes = Math.round(bytes / 1024);
  return kilobytes < 1000 ? `${kilobytes} kB` : `${(bytes / 1024 / 1024).toFixed(1)} MB`;
}
