import type { CSSProperties } from "react";

const HUES: Record<string, number> = {
  red: 22,
  orange: 50,
  amber: 85,
  green: 150,
  teal: 190,
  sky: 235,
  indigo: 275,
  violet: 305,
  pink: 350,
};

/** The style that `hue-soft` and `hue-solid` read: a named colour, or else one that the seed always gets. */
export function hue(seed: string, color?: string | null): CSSProperties {
  const hues = Object.values(HUES);
  const hash = [...seed].reduce((sum, letter) => (sum * 31 + (letter.codePointAt(0) ?? 0)) % 9973, 0);
  const chosen = color ? HUES[color] : hues[hash % hues.length];
  return { "--hue": chosen ?? 270, "--chroma": chosen === undefined ? 0.02 : 0.16 } as CSSProperties;
}
