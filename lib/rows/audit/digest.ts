import { hash } from "node:crypto";

/** What an entry's digest covers. Not its `project`, which follows its row's moves. */
export interface Hashed {
  id: string;
  at: string;
  actor: string | null;
  via: string | null;
  action: string;
  resource: string;
  row: string | null;
  reason: string | null;
  /** As stored, character for character. */
  changes: string | null;
  salt: string | null;
  erased: string | null;
}

/** Where the chain ends: how many entries it holds, and the hash over them all. */
export interface Head {
  position: number;
  hash: string;
}

export const START: Head = { position: 0, hash: "0".repeat(64) };

export function digestOfEntry(entry: Hashed): string {
  const { id, at, actor, via, action, resource, row, reason, changes, salt, erased } = entry;
  const ofChanges = changes === null ? erased : sha256((salt ?? "") + changes);
  return sha256(JSON.stringify([id, at, actor, via, action, resource, row, reason, ofChanges]));
}

export function digestOfLink(digests: readonly string[]): string {
  return sha256(digests.join(""));
}

export function extend(head: Head, link: { size: number; digest: string }): Head {
  const position = head.position + link.size;
  return { position, hash: sha256(`${head.hash}:${position}:${link.digest}`) };
}

export function headText({ position, hash: hex }: Head): string {
  return `${position}:${hex}`;
}

export function readHead(text: string): Head | undefined {
  const [, position, hex] = /^(\d{1,15}):([\da-f]{64})$/.exec(text.trim().toLowerCase()) ?? [];
  return position && hex ? { position: Number(position), hash: hex } : undefined;
}

function sha256(text: string): string {
  return hash("sha256", text, "hex");
}
