/** What starts a formula, the full-width signs included, after any apostrophes and spaces. */
const LIKE_FORMULA = /^['\s]*[=+\-@\t\r＝＋－＠]/;

/** Puts an apostrophe before text that a spreadsheet would run, and before text that looks guarded already. */
export function guard(text: string): string {
  return LIKE_FORMULA.test(text) ? `'${text}` : text;
}

/** The exact inverse of `guard`. An import applies it to every text cell of every format, headers included. */
export function unguard(text: string): string {
  return text.startsWith("'") && LIKE_FORMULA.test(text.slice(1)) ? text.slice(1) : text;
}
