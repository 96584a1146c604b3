import { randomBytes } from "node:crypto";

/** The prefix lets people and secret scanners recognise a key. Hex has no `-`, so a double click selects all of it. */
export function newSecret(): string {
  return `stagedoor_${randomBytes(32).toString("hex")}`;
}

export function isSecret(text: string): boolean {
  return /^stagedoor_[0-9a-f]{64}$/.test(text);
}
