/** Runs a step again and again, never twice at once, until the function that it gives is called. A failure is ignored. */
export function repeat(everyMs: number, step: () => Promise<unknown>): () => void {
  let isBusy = false;
  const timer = setInterval(async () => {
    if (isBusy) return;
    isBusy = true;
    await step().catch(() => {});
    isBusy = false;
  }, everyMs);
  return () => clearInterval(timer);
}
