import type { IncomingMessage, ServerResponse } from "node:http";
import { PROBLEM_TYPE, problemText, reject } from "@/lib/platform/http/rejection";

const DETAIL = "This address is not well formed.";

/** Answers 400 for a path that does not decode, on which Next.js would fail, and says whether it did. */
export function refuseUndecodable({ url = "" }: IncomingMessage, response: ServerResponse): boolean {
  if (!url.includes("%") || isDecodable(url.split("?", 1)[0] ?? "")) return false;
  const [type, body] = url.startsWith("/api/")
    ? [PROBLEM_TYPE, problemText(reject(400, DETAIL))]
    : ["text/plain", DETAIL];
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
