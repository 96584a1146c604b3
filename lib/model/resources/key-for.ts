type Taken = Pick<ReadonlySet<string>, "has">;

/** A key is cut here, which leaves room for a number after it. */
export const MAX_STEM = 56;

/** "Mixing engineer" becomes `mixing-engineer`, or `mixing-engineer-2` if that is taken. */
export function keyFor(label: string, taken: Taken, fallback: string): string {
  return firstFree((wordsOf(label) ?? [fallback]).join("-"), "-", taken);
}

/** "Minimum spend" becomes `minimumSpend`. A field's key starts with a letter. */
export function fieldKeyFor(label: string, taken: Taken): string {
  const words = wordsOf(label) ?? [];
  const lettered = /^[a-z]/.test(words[0] ?? "") ? words : ["field", ...words];
  const stem = lettered.map((word, index) => (index > 0 ? word.charAt(0).toUpperCase() + word.slice(1) : word));
  return firstFree(stem.join(""), "", taken);
}

function wordsOf(label: string): string[] | null {
  return label
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g);
}

function firstFree(whole: string, separator: string, taken: Taken): string {
  const stem = whole.slice(0, MAX_STEM);
  let key = stem;
  for (let count = 2; taken.has(key); count++) key = `${stem}${separator}${count}`;
  return key;
}
