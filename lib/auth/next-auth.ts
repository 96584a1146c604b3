import "server-only";
import type { NextRequest } from "next/server";
import NextAuth, { AuthError, CredentialsSignin, type NextAuthConfig, type Session } from "next-auth";
import { isUnavailable } from "@/db/query-error";
import { config } from "@/lib/config";
import { database } from "@/lib/database";
import { getRow } from "@/lib/rows/get";
import { localPath } from "./local-path";
import { authorizeSso, CODE_PROVIDER, endCurrentSession, providers, ssoScope, Throttled } from "./providers";
import { authSecret, cookieNames, currentSessionId, isSecure } from "./session-cookie";
import { endSession, readSession, SESSION_SECONDS, type Stage } from "./sessions";
import { SSO_PROVIDER } from "./sso/provider";
import type { Verdict } from "./throttle";

/** next-auth takes any error for a bad session, and clears the cookie. An outage must not sign people out. */
const outages = new WeakMap<Request, unknown>();

const nextAuth = NextAuth(async (request): Promise<NextAuthConfig> => {
  const startsSso = request?.nextUrl.pathname.endsWith(`/signin/${SSO_PROVIDER}`);
  const names = await cookieNames();
  return {
    secret: authSecret(),
    // The host decides nothing here: redirects are local paths, and links use the configured address.
    trustHost: true,
    useSecureCookies: isSecure(),
    cookies: {
      sessionToken: { name: names.session },
      csrfToken: { name: names.csrf },
      callbackUrl: { name: names.callback },
      state: { name: `${names.sso}-state` },
      nonce: { name: `${names.sso}-nonce` },
      pkceCodeVerifier: { name: `${names.sso}-verifier` },
    },
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    providers: await providers(startsSso ? await ssoScope() : undefined),
    callbacks: {
      signIn: ({ user, account, profile }) => account?.type !== "oidc" || authorizeSso(user, account, profile),
      // The token's subject is the session's id, and it holds nothing else.
      jwt: async ({ token: { sub } }) => ((await readSession(database(), sub)) ? { sub } : null),
      session: ({ token }) => describeSession(token.sub),
      redirect: ({ url, baseUrl }) => baseUrl + localPath(url.replace(/^https?:\/\/[^/]*/, "")),
    },
    events: {
      async signOut(message) {
        if ("token" in message && message.token?.sub) await endSession(database(), message.token.sub);
      },
    },
    logger: {
      // The default prints the cause, which can hold a provider's whole answer.
      error(error) {
        const cause = causeOf(error);
        if (request && isUnavailable(cause)) outages.set(request, cause);
        else if (!(error instanceof CredentialsSignin)) console.error(`Signing in failed: ${error.message}`);
      },
    },
  };
});

/** Answers `/api/auth/*`. Next.js calls every loopback address `localhost`, so a redirect within the site is made relative. */
export async function handleAuthRequest(request: NextRequest): Promise<Response> {
  const response = await nextAuth.handlers[request.method === "POST" ? "POST" : "GET"](request);
  if (outages.has(request)) throw outages.get(request);
  const origin = config().authUrl ?? request.nextUrl.origin;
  const location = response.headers.get("location");
  if (!location?.startsWith(`${origin}/`)) return response;
  const headers = new Headers(response.headers);
  headers.set("location", localPath(location.slice(origin.length)));
  return new Response(null, { status: response.status, headers });
}

/** Signs this browser in, from a server action. Someone with two-step is then asked for their code. */
export function signInBrowser(email: string, password: string): Promise<Verdict<Stage | undefined>> {
  return attempt("credentials", { email, password });
}

export function giveCode(code: string): Promise<Verdict<Stage | undefined>> {
  return attempt(CODE_PROVIDER, { code });
}

/** Gives the address to send the browser to: the provider's, or the sign-in page if the provider does not answer. */
export async function startSso(next: string): Promise<string> {
  const scope = await ssoScope();
  const options = { redirect: false, redirectTo: next } as const;
  const address = scope && String(await nextAuth.signIn(SSO_PROVIDER, options, { scope }).catch(() => ""));
  return address?.includes("client_id=") ? address : "/sign-in?error=sso-unreachable";
}

async function attempt(provider: string, credentials: Record<string, string>): Promise<Verdict<Stage | undefined>> {
  try {
    await nextAuth.signIn(provider, { ...credentials, redirect: false, redirectTo: "/" });
    return { ok: true, value: (await readSession(database(), await currentSessionId()))?.stage };
  } catch (error) {
    if (!(error instanceof CredentialsSignin)) throw causeOf(error);
    return { ok: false, waitSeconds: error instanceof Throttled ? error.waitSeconds : 0 };
  }
}

/** What next-auth has wrapped in an error of its own. */
function causeOf(error: unknown): unknown {
  return (error instanceof AuthError && error.cause?.err) || error;
}

/** The row goes first: next-auth would clear the cookie even if ending the session failed. */
export async function signOutBrowser(): Promise<void> {
  await endCurrentSession();
  await nextAuth.signOut({ redirect: false, redirectTo: "/" });
}

/** What `/api/auth/session` tells a script. Between two steps it is null, which next-auth's types do not foresee. */
async function describeSession(sessionId: string | undefined): Promise<Session> {
  const session = await readSession(database(), sessionId);
  if (session?.stage !== "in") return null as never;
  const self = await getRow(session.holder, "people", session.person);
  const user = { id: session.person, name: self?.name?.toString(), email: self?.email?.toString() };
  return { expires: session.expiresAt, user };
}
