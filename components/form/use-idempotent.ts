import { useRef } from "react";

/**
 * Sends every try of a form with the same key, until one is known to be saved. A retry after a lost reply then gets
 * the first answer, and stores nothing. The action hands the key to `submitOnce`.
 */
export function useIdempotent<Input, Answer extends { ok: boolean }>(
  action: (input: Input, key: string) => Promise<Answer>,
): (input: Input) => Promise<Answer> {
  const key = useRef<string>(undefined);
  return async (input) => {
    // `randomUUID` is missing on a page that is served without HTTPS.
    key.current ??= crypto.getRandomValues(new Uint32Array(4)).join("-");
    const answer = await action(input, key.current);
    if (answer.ok) key.current = undefined;
    return answer;
  };
}
