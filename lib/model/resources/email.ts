import punycode from "punycode/punycode.js";

/** What an address looks like, in any spelling. */
export const EMAIL_SHAPE = /^[^\s@<>(),;:"\\]+@[^\s@<>(),;:"\\.]+(\.[^\s@<>(),;:"\\.]+)+$/;

/** Most addresses have only these characters, and an import reads each of thousands several times. */
const PLAIN = /^[a-z0-9@._+-]*$/;
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cf}\p{Cc}]/gu;
const FULL_WIDTH = /[\uFF01-\uFF5E]/g;
const WRAPPING = /^[\s\p{Quotation_Mark}`<([{]+|(?<![\s\p{Quotation_Mark}`>)\]}])[\s\p{Quotation_Mark}`>)\]}]+$/gu;

/**
 * The one spelling in which an address is stored and compared: lower case and NFC, with its domain in its own script,
 * and without full-width or invisible characters, or the quotes and brackets around it. It may still be invalid.
 */
export function canonicalEmail(typed: string): string {
  if (PLAIN.test(typed) && !typed.includes("xn--")) return typed;
  const narrow = typed.replace(FULL_WIDTH, (wide) => wide.normalize("NFKC"));
  const bare = narrow.replace(INVISIBLE, "").toLowerCase().normalize().replace(WRAPPING, "");
  // A word processor curls the apostrophe of o'brien.
  return bare.replaceAll("’", "'").replace(/(?<=@)[^@]+$/, unicodeDomain);
}

/** Whether a canonical address is valid. An apostrophe may stand in the name, but no bracket, and no quote after it. */
export function isEmail(email: string): boolean {
  return EMAIL_SHAPE.test(email) && !/[[\]{}]|@.*[\p{Quotation_Mark}`]/u.test(email);
}

/**
 * Whether an address differs from its canonical form only by case, Unicode form or punycode. Any other difference
 * mends a slip of the keyboard, but to a mail server it is another mailbox, so proof of one is no proof of the other.
 */
export function isCanonicalMailbox(email: string): boolean {
  const canonical = canonicalEmail(email);
  return [canonical, punycode.toASCII(canonical)].includes(email.toLowerCase().normalize());
}

/** As typed, which is how 0.1.0 stored an address, and then in its canonical form if that is another. */
export function spellingsOf(typed: string): string[] {
  return [...new Set([typed.trim().toLowerCase(), canonicalEmail(typed)])];
}

/** `URL` applies IDNA's mapping, which makes one name of full-width letters, punycode and the like. */
function unicodeDomain(domain: string): string {
  const isInternational = /[^ -~]|xn--/.test(domain) && !/[/?#%:\\]/.test(domain);
  try {
    const decoded = isInternational ? punycode.toUnicode(new URL(`http://${domain}`).hostname) : domain;
    // Punycode inside punycode names another domain than its innermost layer.
    return /(^|\.)xn--/.test(decoded) ? domain : decoded;
  } catch {
    return domain;
  }
}
