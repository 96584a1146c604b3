const [LINE_FEED, RETURN, SPACE, QUOTE] = [10, 13, 32, 34];
/** `=""` is an empty cell too. */
const FILLS = /[^\s=]/;

/** The rows of delimited text that surely hold something. It builds no cell, so it is far quicker than parsing them. */
export function countRows(text: string, delimiter: string): number {
  const separator = delimiter.charCodeAt(0);
  let [rows, isFilled, isQuoted, mayOpen] = [0, false, false, true];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    // A quote opens only a cell's start, or again at once where it is doubled.
    if (code === QUOTE) isQuoted = mayOpen && !isQuoted;
    else if (!isQuoted && (code === LINE_FEED || code === RETURN)) {
      isFilled = false;
      mayOpen = true;
    } else if (!isQuoted && code === separator) mayOpen = true;
    else if (code > SPACE) {
      mayOpen = isQuoted;
      if (isFilled || !FILLS.test(text.charAt(at))) continue;
      isFilled = true;
      rows++;
    }
  }
  return rows;
}
