export const REQUEST_ID_HEADER = "x-request-id";

/** What an error page may know of a failure. */
export interface Fault {
  requestId: string;
  /** The database was away or too slow. */
  isOutage: boolean;
}

/** Of a server's error, Next.js hands the browser only the `digest`. */
export function toDigest({ requestId, isOutage }: Fault): string {
  return `${isOutage ? "outage" : "fault"}:${requestId}`;
}

export function fromDigest(digest = ""): Fault | undefined {
  const [, kind, requestId] = /^(outage|fault):(.+)$/.exec(digest) ?? [];
  return requestId ? { requestId, isOutage: kind === "outage" } : undefined;
}
