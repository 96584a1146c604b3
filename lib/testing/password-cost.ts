/** The cost of scrypt for a test's passwords, which are throwaway. A run signs in hundreds of times. */
export const CHEAP_COST = { N: 256, r: 8, p: 1 };
