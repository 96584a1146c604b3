import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";

const CIPHER = "aes-256-gcm";
const OPTIONS = { authTagLength: 16 };

/** Encrypts under the server's secret, which is not in the database, so that a copy of the database lets nobody in. */
export function encrypt(text: string, secret: string): string {
  const nonce = randomBytes(12);
  const cipher = createCipheriv(CIPHER, keyOf(secret), nonce, OPTIONS);
  const body = Buffer.concat([cipher.update(text), cipher.final()]);
  return [nonce, body, cipher.getAuthTag()].map((part) => part.toString("base64url")).join(".");
}

/** Null if it was sealed under another secret. */
export function decrypt(sealed: string, secret: string): string | null {
  const [nonce, body, tag] = sealed.split(".").map((part) => Buffer.from(part, "base64url"));
  if (!nonce || !body || !tag) return null;
  try {
    const decipher = createDecipheriv(CIPHER, keyOf(secret), nonce, OPTIONS).setAuthTag(tag);
    return Buffer.concat([decipher.update(body), decipher.final()]).toString();
  } catch {
    return null;
  }
}

function keyOf(secret: string): Buffer {
  return Buffer.from(hkdfSync("sha256", secret, "", "stagedoor seal", 32));
}
