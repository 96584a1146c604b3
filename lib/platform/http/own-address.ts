import { isIPv6 } from "node:net";
import type { Config } from "@/lib/platform/config";

/** Where links point. It never comes from a request's headers, which a stranger could choose. */
export function addressOf({ authUrl, host, port }: Pick<Config, "authUrl" | "host" | "port">): string {
  const name = host === "0.0.0.0" || host === "::" ? "localhost" : host;
  return authUrl ?? `http://${isIPv6(name) ? `[${name}]` : name}:${port}`;
}
