import { createServer } from "node:http";
import { isIPv6 } from "node:net";
import type { Duplex } from "node:stream";
import { setFlagsFromString } from "node:v8";
import { stampPrefetch } from "@/lib/accounts/session/time-outs";
import { appPath, type Config, toEnvironment } from "@/lib/platform/config";
import { standingHeaders } from "@/lib/platform/http/standing-headers";
import { openLog } from "@/lib/platform/log/log";
import { logRequests } from "@/lib/platform/log/log-request";
import { captureConsole } from "@/lib/platform/log/report";
import { stampAddress } from "@/lib/platform/rate-limit/visitor-address";
import { isFileUrl } from "@/lib/rows/files/addresses";
import { acquire } from "../cleanup";
import type { Listener } from "./listen";
import { refuseOversizeAction, refuseUndecodable } from "./refuse-early";

/** Runs Next.js in this process, so that nothing is left holding the port if it is killed. */
export async function serveApp(listener: Listener, config: Config, dev: boolean): Promise<void> {
  const environment = { ...toEnvironment(config), NODE_ENV: dev ? "development" : "production" };
  // Empty rather than unset, or Next.js would fill a setting from a .env file, unchecked and unseen by the commands.
  for (const [name, value] of Object.entries(environment)) process.env[name] = value ?? "";
  // Next.js calls itself for an action's redirect, and would do that over HTTPS if a proxy's X-Forwarded-Proto said so.
  process.env.__NEXT_PRIVATE_ORIGIN = `http://${isIPv6(config.host) ? `[${config.host}]` : config.host}:${listener.port}`;
  // Tailwind looks for class names from the current folder.
  if (dev) process.chdir(appPath());

  // With memory to spare, V8 would let garbage grow to four times what is in use.
  setFlagsFromString("--heap-growing-percent=40");

  // Imported late: React picks its build, and Next.js copies the environment, as they load.
  const { default: next } = await import("next");
  // Only live reload upgrades. On a server that listens for upgrades, Next.js hangs up on a request that offers HTTP/2.
  const httpServer = dev ? listener.server : createServer();
  const app = next({ dev, dir: appPath(), hostname: config.host, port: listener.port, httpServer });
  const upgraded = new Set<Duplex>();
  httpServer.on("upgrade", (_request, socket) => upgraded.add(socket.on("close", () => upgraded.delete(socket))));
  await acquire(
    () => quietly(() => app.prepare()),
    async () => {
      // A browser would keep its live-reload socket open for ever.
      for (const socket of upgraded) socket.destroy();
      await listener.close();
      await app.close();
    },
  );
  const handle = app.getRequestHandler();
  const headers = standingHeaders(config.authUrl);
  // The development server has its own log, made for reading.
  const log = openLog(dev ? "silent" : config.logLevel);
  if (!dev) captureConsole(log);
  listener.open(
    logRequests(log, (request, response) => {
      response.setHeaders(headers);
      if (refuseUndecodable(request, response) || refuseOversizeAction(request, response)) return;
      stampAddress(request, config.proxies);
      stampPrefetch(request);
      // Next.js drops a route's header if it is set already, and a file has a stricter policy of its own.
      if (isFileUrl(request.url ?? "")) response.removeHeader("content-security-policy");
      void handle(request, response);
    }),
  );
}

/** Next.js reports its steps with `console.log`, but standard output is for results and standard error for JSON. */
async function quietly(work: () => Promise<void>): Promise<void> {
  const { log } = console;
  console.log = () => {};
  await work().finally(() => (console.log = log));
}
