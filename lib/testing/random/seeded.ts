const { PROPERTY_SEED = "1", PROPERTY_SCALE = "1" } = process.env;

/** The options of every property test, so that a failure comes back. The two settings look elsewhere, and for longer. */
export function seeded(numRuns = 100): { seed: number; numRuns: number } {
  return { seed: Number(PROPERTY_SEED), numRuns: Math.ceil(numRuns * Number(PROPERTY_SCALE)) };
}

/** A workspace is too slow to shrink, and fast-check's bias to small values would leave it nearly empty. */
export function seededWorkspaces(numRuns: number): ReturnType<typeof seeded> & { endOnFailure: true; unbiased: true } {
  return { ...seeded(numRuns), endOnFailure: true, unbiased: true };
}

/** Checks that the cases reached enough. Another seed may be unlucky, which is no fault of the product. */
export function atDefaultSeed(check: () => void): void {
  if (PROPERTY_SEED === "1" && Number(PROPERTY_SCALE) >= 1) check();
}
