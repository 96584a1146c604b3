import "server-only";
import { setTimeout as sleep } from "node:timers/promises";
import { cookies } from "next/headers";
import { decode } from "next-auth/jwt";
import { isUnavailable } from "@/db/query-error";
import { settings } from "@/db/schema";
import { endSession } from "@/lib/accounts/session/sessions";
import { config } from "@/lib/platform/config";
import { Recent } from "@/lib/rows/recent";
import { database } from "../database";

export interface CookieNames {
  session: string;
  csrf: string;
  callback: string;
  /** How the names of single sign-on's cookies begin. */
  sso: string;
}

// Next.js loads a module once for each kind of route, and they must agree on the names.
const shared = globalThis as { stagedoorWorkspaceId?: string };

/** A cookie always names the same session. Whether that is live, its row says on every request. */
const decrypted = new Recent<string>(1000);

/** Browsers share cookies between the ports of a host, so each workspace names its own. */
export async function cookieNames(): Promise<CookieNames> {
  const { demoPassword, port } = config();
  // Each demo is a new workspace. Named after it, their cookies would pile up.
  const label = demoPassword ? `demo-${port}` : (shared.stagedoorWorkspaceId ??= await loadWorkspaceId()).slice(-12);
  const stem = `${isSecure() ? "__Host-" : ""}stagedoor.${label}`;
  return {
    session: `${stem}.session-token`,
    csrf: `${stem}.csrf-token`,
    callback: `${stem}.callback-url`,
    sso: `${stem}.sso`,
  };
}

export function isSecure(): boolean {
  return config().authUrl?.startsWith("https:") ?? false;
}

export function authSecret(): string {
  const secret = config().authSecret;
  if (!secret) throw new Error("The server has no secret. Start it with `stagedoor start`.");
  return secret;
}

/** Read from the cookie itself: next-auth's `auth()` gives only what scripts in the page may read too. */
export async function currentSessionId(): Promise<string | undefined> {
  const jar = await cookies();
  const { session: name } = await cookieNames();
  const cookie = jar.get(name)?.value;
  if (!cookie) return undefined;
  const known = decrypted.get(cookie);
  if (known) return known;
  const token = await decode({ token: cookie, secret: authSecret(), salt: name }).catch(() => null);
  return token?.sub && decrypted.set(cookie, token.sub);
}

/** Whether there is anything to sign out of. It answers while the database is away too. */
export async function hasSessionCookie(): Promise<boolean> {
  return (await currentSessionId().catch(() => undefined)) !== undefined;
}

async function loadWorkspaceId(): Promise<string> {
  const [workspace] = await database().select({ id: settings.id }).from(settings);
  if (!workspace) throw new Error("The database has no workspace.");
  return workspace.id;
}

const RETRY_MS = 1000;

const awaitingDatabase = new Set<string>();

/** Someone must be able to leave a shared computer during an outage, so the session is then ended once that is over. */
export async function endCurrentSession(): Promise<void> {
  const id = await currentSessionId();
  if (!id || awaitingDatabase.has(id) || (await tryToEnd(id))) return;
  awaitingDatabase.add(id);
  void keepTrying(id)
    .catch(console.error)
    .finally(() => awaitingDatabase.delete(id));
}

async function keepTrying(id: string): Promise<void> {
  do await sleep(RETRY_MS, undefined, { ref: false });
  while (!(await tryToEnd(id)));
}

async function tryToEnd(id: string): Promise<boolean> {
  try {
    await endSession(database(), id);
    return true;
  } catch (error) {
    if (isUnavailable(error)) return false;
    throw error;
  }
}
