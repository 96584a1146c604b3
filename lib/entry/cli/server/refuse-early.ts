import { type IncomingMessage, type ServerResponse, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { MAX_ACTION_BYTES, TOO_MUCH_AT_ONCE } from "@/lib/base/action-limit";
import { reject, type Rejection } from "@/lib/platform/http/rejection";
import { refusalBody } from "./refusal-body";

/** A filter travels in the address, and may list a thousand ids. */
export const MAX_HEADER_BYTES = 128 * 1024;
const LINGER_MS = 2000;

const UNPARSED: Record<string, Rejection> = {
  HPE_HEADER_OVERFLOW: reject(431, "An address and its headers can be at most 128 kB together. Use a shorter filter."),
  ERR_HTTP_REQUEST_TIMEOUT: reject(408, "The request took too long to arrive."),
};

/** Answers 400 for a path that does not decode, on which Next.js would fail, and says whether it did. */
export function refuseUndecodable({ url = "", headers }: IncomingMessage, response: ServerResponse): boolean {
  if (!url.includes("%") || isDecodable(url.split("?", 1)[0] ?? "")) return false;
  const isForBrowser = headers.accept?.startsWith("text/html") === true;
  const { type, body } = refusalBody(reject(400, "This address is not well formed."), isForBrowser);
  response.writeHead(400, { "content-type": type }).end(body);
  return true;
}

function isDecodable(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}

/** Answers 413 for a form that is too large, and says whether it did. Next.js would answer 500, and not say why. */
export function refuseOversizeAction({ headers }: IncomingMessage, response: ServerResponse): boolean {
  if (!headers["next-action"] || !(Number(headers["content-length"]) > MAX_ACTION_BYTES)) return false;
  response.writeHead(413, { "content-type": "text/plain" }).end(TOO_MUCH_AT_ONCE);
  return true;
}

/** The end of what each overlong request has sent so far. */
const tails = new WeakMap<Duplex, string>();
const ASKS_FOR_PAGE = /\r\naccept: *text\/html/i;
/** Enough to find a header that is split over two chunks. */
const TAIL_LENGTH = 32;

/** Answers what is not HTTP that can be read. Node.js would hang up at once, and a client still sending would see only that. */
export function refuseUnparsed(
  { code = "", rawPacket }: NodeJS.ErrnoException & { rawPacket?: Buffer },
  socket: Duplex,
): void {
  const rejection = UNPARSED[code] ?? reject(400, "This request is not well formed.");
  const sent = (tails.get(socket) ?? "") + (rawPacket?.toString("latin1") ?? "");
  const isForBrowser = ASKS_FOR_PAGE.test(sent);
  if (code !== "HPE_HEADER_OVERFLOW" || isForBrowser || sent.includes("\r\n\r\n"))
    return answer(socket, rejection, isForBrowser);
  // The header that tells of a browser follows the address. The parser fails again on each chunk, which brings it here.
  if (!tails.has(socket)) setTimeout(() => answer(socket, rejection, false), LINGER_MS).unref();
  tails.set(socket, sent.slice(-TAIL_LENGTH));
}

function answer(socket: Duplex, rejection: Rejection, isForBrowser: boolean): void {
  if (socket.writableEnded) return;
  // An answer that has begun cannot be followed by another.
  if (!socket.writable || (socket as { _httpMessage?: ServerResponse })._httpMessage?.headersSent)
    return void socket.destroy();
  const { type, body } = refusalBody(rejection, isForBrowser);
  const head = `content-type: ${type}\r\ncontent-length: ${Buffer.byteLength(body)}\r\nconnection: close`;
  socket.end(`HTTP/1.1 ${rejection.status} ${STATUS_CODES[rejection.status]}\r\n${head}\r\n\r\n${body}`);
  setTimeout(() => socket.destroy(), LINGER_MS).unref();
}
