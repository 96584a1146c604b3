/** The most that a form can send at once: ten long texts at their longest, in any script. */
export const MAX_ACTION_BYTES = 4 * 1024 * 1024;

/** The server's whole answer to a larger one. Next.js hands it to the page as an error's message. */
export const TOO_MUCH_AT_ONCE =
  "This is more than 4 MB, which is the most that can be saved at once. Shorten the longest texts, or save them one at a time.";
