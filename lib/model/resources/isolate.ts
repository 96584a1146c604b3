/** The Unicode blocks of the scripts that are written from right to left. */
const LETTER = String.raw`[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]`;
const RIGHT_TO_LEFT = new RegExp(LETTER, "u");

/** What can stand between two words of one name. A comma or a colon parts two names. */
const JOINER = String.raw`[ \d'"’&/\u200c\u200d-]`;
const WORDS = String.raw`${LETTER}(?:${JOINER}*${LETTER})*(?: \d+)?`;
const UNQUOTED_NAME = String.raw`${WORDS}(?: \((?:\d+|${WORDS})\))?`;
const NAMES = new RegExp(String.raw`\u2068[^\u2069]*\u2069|“([^“”]*)”|(${UNQUOTED_NAME})`, "gu");

/**
 * What `<bdi>` does, for a name inside a string: its punctuation stays with it, and the words around it keep their order.
 * It adds control characters, so it is for the screen alone, never for what is stored, exported or answered by the API.
 */
export function isolate(name: string): string {
  return RIGHT_TO_LEFT.test(name) ? `\u2068${name}\u2069` : name;
}

/** For a finished sentence, such as a refusal, in which users' words are known only by their quotes or their script. */
export function isolateNames(sentence: string): string {
  if (!RIGHT_TO_LEFT.test(sentence)) return sentence;
  return sentence.replace(NAMES, (isolated, quoted?: string, unquoted?: string) => {
    if (quoted && !quoted.includes("\u2068")) return `“${isolate(quoted)}”`;
    return unquoted ? isolate(unquoted) : isolated;
  });
}
