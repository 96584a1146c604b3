import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";

/** Next.js shows a route no socket, so the listener passes the address on in a header that it always overwrites. */
const ADDRESS_HEADER = "x-stagedoor-address";

/** Each of the `proxies` in front appends its caller to `X-Forwarded-For`. Whatever stands before those is hearsay. */
export function stampAddress({ headers, socket }: IncomingMessage, proxies: number): void {
  const forwarded = proxies > 0 ? String(headers["x-forwarded-for"]).split(",").slice(-proxies)[0] : undefined;
  const address = forwarded?.trim().replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2");
  headers[ADDRESS_HEADER] = address && isIP(address) ? address : socket.remoteAddress;
}

/** Where a request comes from. For IPv6 that is the /64 network, since one household has all of its addresses. */
export function visitorAddress(headers: Pick<Headers, "get">): string {
  const address = (headers.get(ADDRESS_HEADER) ?? "unknown").toLowerCase().replace(/^::ffff:(?=\d+\.)/, "");
  if (!address.includes(":")) return address;
  const [head = [], tail = []] = address.split("::").map((part) => part.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(Math.max(0, 8 - head.length - tail.length)).fill("0"), ...tail];
  const network = groups.slice(0, 4).map((group) => parseInt(group, 16).toString(16));
  return `${network.join(":")}::/64`;
}
