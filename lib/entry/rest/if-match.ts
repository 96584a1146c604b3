import { reject, type Rejection } from "@/lib/platform/http/rejection";

/** Versions start at 1. */
export const NO_VERSION = 0;

export function etagOf(version: number): string {
  return `"${version}"`;
}

/**
 * The versions that `If-Match` accepts, or none for any. A proxy that compresses marks a tag as weak, and people type
 * a version without its quotes; both still name it.
 */
export function readIfMatch({ headers }: Request): number[] | Rejection {
  const header = headers.get("if-match");
  if (header === null || header === "*") return [];
  const tags = header.split(",").map((tag) => /^(?:W\/)?"([^"]*)"$|^(\d+)$/.exec(tag.trim()));
  if (tags.includes(null)) return reject(400, 'If-Match takes the ETag of the row, such as "3".', "If-Match");
  return tags.map((tag) => tag?.[1] ?? tag?.[2] ?? "").map((tag) => (/^\d{1,9}$/.test(tag) ? Number(tag) : NO_VERSION));
}
