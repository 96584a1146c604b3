import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { Failure } from "@/lib/base/failure";
import { acquire } from "../cleanup";
import { MAX_HEADER_BYTES, refuseUnparsed } from "./refuse-early";

export interface Listener {
  server: Server;
  port: number;
  /** Starts answering. Until then every request gets a 503. */
  open: (handler: RequestListener) => void;
  /** Lets the requests under way finish. */
  close: () => Promise<void>;
}

const GRACE_MS = 10_000;
/** Longer than a load balancer keeps an idle connection. Closing it first would fail a request that is just being sent. */
const KEEP_ALIVE_MS = 620_000;

/** Takes the port before the slow part of a start, so that a busy one is reported at once. */
export function listen(host: string, port: number): Promise<Listener> {
  let handle: RequestListener = (_request, response) => {
    response.writeHead(503, { "content-type": "text/plain", "retry-after": "2" }).end("Stagedoor is starting.\n");
  };
  const server = createServer({ maxHeaderSize: MAX_HEADER_BYTES }, (request, response) => handle(request, response));
  server.on("clientError", refuseUnparsed);
  server.keepAliveTimeout = KEEP_ALIVE_MS;

  const listening = (): Promise<Listener> =>
    new Promise((resolve, reject) => {
      server.once("error", (error) => reject(explain(error, host, port)));
      server.listen(port, host, () =>
        resolve({
          server,
          port: (server.address() as AddressInfo).port,
          open: (handler) => (handle = handler),
          close: () => drain(server),
        }),
      );
    });
  return acquire(listening, ({ close }) => close());
}

async function drain(server: Server): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  const idle = setInterval(() => server.closeIdleConnections(), 50);
  await Promise.race([closed, new Promise((resolve) => setTimeout(resolve, GRACE_MS))]);
  clearInterval(idle);
  server.closeAllConnections();
}

function explain({ code }: NodeJS.ErrnoException, host: string, port: number): Failure {
  const another = "choose another with --port or PORT";
  if (code === "EADDRINUSE") return new Failure(`Port ${port} is in use. Stop what is using it, or ${another}.`);
  if (code === "EACCES") return new Failure(`This user may not listen on port ${port}: ${another}.`);
  return new Failure(`Cannot listen on ${host} (${code}). Set --host or HOST to an address of this machine.`);
}
