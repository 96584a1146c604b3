import { Secret } from "otpauth";
import { hashToken } from "@/lib/platform/token";

const COUNT = 10;
/** 24 characters. At 120 bits a fast hash is enough, and guesses need no throttle. */
const BYTES = 15;

export function newRecoveryCodes(): { codes: string[]; recoveryHashes: string[] } {
  const plain = Array.from({ length: COUNT }, () => new Secret({ size: BYTES }).base32.toLowerCase());
  return { codes: plain.map((code) => code.replace(/.{6}(?!$)/g, "$&-")), recoveryHashes: plain.map(hashToken) };
}

/** Null if it is not shaped like a recovery code. Codes hold no 0 or 1, so those were letters on the paper. */
export function recoveryHashOf(typed: string): string | null {
  const plain = typed.replace(/[\s-]/g, "").toLowerCase().replaceAll("0", "o").replaceAll("1", "l");
  return /^[a-z2-7]{24}$/.test(plain) ? hashToken(plain) : null;
}
