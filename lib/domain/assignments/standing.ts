/** In the order in which a crew shows them. */
export const STANDINGS = ["current", "future", "ended"] as const;

export type Standing = (typeof STANDINGS)[number];

export const STANDING_WORDS: Record<Standing, string> = {
  current: "Current",
  future: "Starting later",
  ended: "Ended",
};
