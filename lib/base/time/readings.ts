import { wallTime } from "./format";

const DAY = 86_400_000;

/** The moments at which a zone's clocks show `2027-03-26T18:00`: none if they skip it, two if they go back over it. */
export function momentsAt(wall: string, timeZone: string): string[] {
  const asUtc = Date.parse(`${wall}Z`);
  if (Number.isNaN(asUtc)) return [];
  const offsetAt = (time: number): number => Date.parse(`${wallTime(new Date(time).toISOString(), timeZone)}Z`) - time;
  const offsets = new Set([asUtc - DAY, asUtc + DAY].map(offsetAt).filter(Number.isFinite));
  return [...offsets]
    .map((offset) => new Date(asUtc - offset).toISOString())
    .filter((moment) => wallTime(moment, timeZone) === wall)
    .sort();
}
