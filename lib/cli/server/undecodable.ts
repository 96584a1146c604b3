import type { IncomingMessage, ServerResponse } from "node:http";

const DETAIL = "This address is not well formed.";

/** Answers 400 for a path that does not decode, on which Next.js would fail, and says whether it did. */
export function refuseUndecodable({ url = "" }: IncomingMessage, response: ServerResponse): boolean {
  if (!url.includes("%") || isDecodable(url.split("?", 1)[0] ?? "")) return false;
  const problem = { type: "about:blank", title: "Bad Request", status: 400, detail: DETAIL };
  const [type, body] = url.startsWith("/api/")
    ? ["application/problem+json", JSON.stringify(problem)]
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
