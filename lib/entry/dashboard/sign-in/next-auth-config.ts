import "server-only";
import type { NextAuthConfig, Session } from "next-auth";
import { logFailure } from "@/lib/accounts/failures";
import { localPath } from "@/lib/accounts/local-path";
import { endSession, readSession, SESSION_SECONDS } from "@/lib/accounts/session/sessions";
import { getRow } from "@/lib/rows/get";
import { database } from "../database";
import { authorizeSso, providers } from "./providers";
import { authSecret, cookieNames, isSecure } from "./session-cookie";

/** `path` is that of a request to next-auth's own endpoint. A server action has none. */
export async function nextAuthConfig(path = "", onError: (error: Error) => void = logFailure): Promise<NextAuthConfig> {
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
    providers: await providers(path),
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
    logger: { error: onError },
  };
}

/** What `/api/auth/session` tells a script. Between two steps it is null, which next-auth's types do not foresee. */
async function describeSession(sessionId: string | undefined): Promise<Session> {
  const session = await readSession(database(), sessionId);
  if (session?.stage !== "in") return null as never;
  const self = await getRow(session.holder, "people", session.person);
  const user = { id: session.person, name: self?.name?.toString(), email: self?.email?.toString() };
  return { expires: session.expiresAt, user };
}
