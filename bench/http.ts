import { Agent, type IncomingHttpHeaders, request } from "node:http";

export interface Call {
  url: string;
  headers?: Record<string, string>;
  body?: string;
  /** Without one, it is a POST if it has a body. */
  method?: string;
}

export interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  text: string;
}

const agent = new Agent({ keepAlive: true });

/** Node's plain client, because `fetch` would add its own time to both sides of every ratio. */
export function send({ url, headers, body, method }: Call): Promise<Reply> {
  return new Promise((resolve, reject) => {
    request(url, { agent, headers, method: method ?? (body === undefined ? "GET" : "POST") }, (response) => {
      const chunks: Buffer[] = [];
      response.on("data", (chunk: Buffer) => chunks.push(chunk)).on("error", reject);
      response.on("end", () =>
        resolve({
          status: response.statusCode ?? 0,
          headers: response.headers,
          text: Buffer.concat(chunks).toString(),
        }),
      );
    })
      .on("error", reject)
      .end(body);
  });
}

/** The body of a success. */
export async function read(call: Call): Promise<string> {
  const { status, text } = await send(call);
  if (status >= 300) throw new Error(`${call.url} answered ${status}: ${text.slice(0, 300)}`);
  return text;
}
