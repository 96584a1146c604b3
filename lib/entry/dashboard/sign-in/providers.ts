import "server-only";
import { headers } from "next/headers";
import { type Account, CredentialsSignin, type Profile, type User } from "next-auth";
import type { Provider } from "next-auth/providers";
import Credentials from "next-auth/providers/credentials";
import type { Settings } from "@/lib/access/policy";
import { FRESH_SECONDS } from "@/lib/accounts/confirm-identity";
import { type SignInResult, signInWithPassword } from "@/lib/accounts/password/sign-in-with-password";
import { readSession } from "@/lib/accounts/session/sessions";
import { subjectOf, verifiedClaims } from "@/lib/accounts/sso/claims";
import { authMethodFor, scopeFor } from "@/lib/accounts/sso/discovery";
import { type Oidc, SSO_PROVIDER, ssoProvider, type Terms } from "@/lib/accounts/sso/provider";
import { signInWithSso } from "@/lib/accounts/sso/sign-in-with-sso";
import { signInWithCode } from "@/lib/accounts/two-step/sign-in-with-code";
import { config } from "@/lib/platform/config";
import { ownAddress } from "@/lib/platform/http/origin";
import { actAs } from "@/lib/rows/actor";
import { database } from "../database";
import { currentDevice } from "./current-device";
import { endCurrentSession } from "./end-current-session";
import { currentSessionId } from "./session-cookie";

export const CODE_PROVIDER = "two-step";

export class Throttled extends CredentialsSignin {
  override code = "throttled";

  constructor(readonly waitSeconds: number) {
    super();
  }
}

export class AwaitsApproval extends CredentialsSignin {
  override code = "awaits-approval";
}

/** The ways in. Each gives next-auth a user whose id is that of a new session. */
export async function providers(path: string): Promise<Provider[]> {
  const { oidc } = config();
  return [
    Credentials({ credentials: { email: {}, password: {} }, authorize: authorizePassword }),
    Credentials({ id: CODE_PROVIDER, name: "Two-step code", credentials: { code: {} }, authorize: authorizeCode }),
    ...(oidc ? [ssoProvider(oidc, ownAddress(await headers()), await ssoTerms(oidc, path))] : []),
  ];
}

/** Each costs a request at the provider, so only the step that needs it asks. */
async function ssoTerms({ issuer }: Oidc, path: string): Promise<Terms> {
  if (path.endsWith(`/signin/${SSO_PROVIDER}`)) return { request: await ssoRequest() };
  return path.endsWith(`/callback/${SSO_PROVIDER}`) ? { authMethod: await authMethodFor(issuer) } : {};
}

/** Someone who is signed in goes to the provider to show that it is still them, so it must ask them again. */
export async function ssoRequest(): Promise<Record<string, string> | undefined> {
  const { oidc } = config();
  if (!oidc) return undefined;
  const scope = await scopeFor(oidc.issuer, (await settings()).ssoGroupsClaim);
  const session = await readSession(database(), await currentSessionId());
  // With `max_age`, the provider must also say when it asked.
  return session && !session.awaitsCode ? { scope, prompt: "login", max_age: String(FRESH_SECONDS) } : { scope };
}

/** True, or the page that says why not. */
export async function authorizeSso(user: User, account: Account, userInfo: Profile = {}): Promise<boolean | string> {
  const { oidc } = config();
  if (!oidc || !account.id_token) return false;
  const subject = subjectOf(await verifiedClaims(oidc, account.id_token), userInfo, (await settings()).ssoGroupsClaim);
  const sessionId = await currentSessionId();
  const outcome = await signInWithSso(database(), subject, await currentDevice(), sessionId);
  if (!outcome.ok) return `/sign-in?error=${outcome.problem}`;
  Object.assign(user, outcome.id === sessionId ? { id: sessionId } : await userOf(outcome.id));
  return true;
}

async function authorizePassword({ email, password }: Partial<Record<string, unknown>>): Promise<User | null> {
  if (typeof email !== "string" || typeof password !== "string") return null;
  return userOf(await signInWithPassword(database(), email, password, await currentDevice()));
}

async function authorizeCode({ code }: Partial<Record<string, unknown>>): Promise<User | null> {
  if (typeof code !== "string") return null;
  const waiting = await readSession(database(), await currentSessionId());
  return userOf(await signInWithCode(database(), waiting, code, await currentDevice()));
}

async function userOf(result: SignInResult): Promise<User | null> {
  if (result === null) return null;
  if (typeof result !== "string")
    throw "waitSeconds" in result ? new Throttled(result.waitSeconds) : new AwaitsApproval();
  await endCurrentSession();
  return { id: result };
}

async function settings(): Promise<Settings> {
  return (await actAs(database(), { kind: "visitor" })).access.policy.settings;
}
