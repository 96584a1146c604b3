const HOUR_MS = 60 * 60 * 1000;

/** How long an upload waits to be attached. */
export const UPLOAD_HOURS = 24;
export const VISITOR_UPLOAD_HOURS = 1;
/** How long history can restore a file that its row no longer holds. */
const RESTORABLE_DAYS = 30;

export function expiryAfter(moment: string, hours: number): string {
  return new Date(Date.parse(moment) + hours * HOUR_MS).toISOString();
}

/** When a file that left its row at this moment is erased. */
export function restorableUntil(moment: string): string {
  return expiryAfter(moment, RESTORABLE_DAYS * 24);
}
