import "server-only";
import type { NextRequest } from "next/server";
import NextAuth, { CredentialsSignin, type NextAuthConfig, type Session, type User } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { personId } from "@/lib/access/access";
import { config } from "@/lib/config";
import { database } from "@/lib/database";
import { getRow } from "@/lib/rows/get";
import { localPath } from "./local-path";
import { authSecret, cookieNames, currentSessionId, isSecure } from "./session-cookie";
import { actorOfSession, endSession, SESSION_SECONDS } from "./sessions";
import { signInWithPassword } from "./sign-in-with-password";

const nextAuth = NextAuth(async (): Promise<NextAuthConfig> => {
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
    },
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    providers: [Credentials({ credentials: { email: {}, password: {} }, authorize })],
    callbacks: {
      // The token's subject is the session's id, and it holds nothing else.
      jwt: async ({ token: { sub } }) => ((await actorOfSession(database(), sub)).access.person ? { sub } : null),
      session: async ({ session, token }) => ({ expires: session.expires, user: await userOf(token.sub) }),
      redirect: ({ url, baseUrl }) => baseUrl + localPath(url.replace(/^https?:\/\/[^/]*/, "")),
    },
    events: {
      async signOut(message) {
        if ("token" in message && message.token?.sub) await endSession(database(), message.token.sub);
      },
    },
    logger: {
      // The default prints the cause, and a failed query's message holds its parameters.
      error(error) {
        if (!(error instanceof CredentialsSignin)) console.error(`Signing in failed: ${error.message}`);
      },
    },
  };
});

/** Answers `/api/auth/*`. Next.js calls every loopback address `localhost`, so a redirect within the site is made relative. */
export async function handleAuthRequest(request: NextRequest): Promise<Response> {
  const response = await nextAuth.handlers[request.method === "POST" ? "POST" : "GET"](request);
  const origin = config().authUrl ?? request.nextUrl.origin;
  const location = response.headers.get("location");
  if (!location?.startsWith(`${origin}/`)) return response;
  const headers = new Headers(response.headers);
  headers.set("location", localPath(location.slice(origin.length)));
  return new Response(null, { status: response.status, headers });
}

/** Signs this browser in, from a server action. False if the e-mail or the password is wrong. */
export async function signInBrowser(email: string, password: string): Promise<boolean> {
  try {
    await nextAuth.signIn("credentials", { email, password, redirect: false, redirectTo: "/" });
    return true;
  } catch (error) {
    if (error instanceof CredentialsSignin) return false;
    throw error;
  }
}

/** The row goes first: next-auth would clear the cookie even if ending the session failed. */
export async function signOutBrowser(): Promise<void> {
  await endCurrentSession();
  await nextAuth.signOut({ redirect: false, redirectTo: "/" });
}

async function endCurrentSession(): Promise<void> {
  const id = await currentSessionId();
  if (id) await endSession(database(), id);
}

async function authorize({ email, password }: Partial<Record<string, unknown>>): Promise<User | null> {
  if (typeof email !== "string" || typeof password !== "string") return null;
  const id = await signInWithPassword(database(), email, password);
  if (!id) return null;
  await endCurrentSession();
  return { id };
}

/** What `/api/auth/session` tells a script about whoever is signed in. */
async function userOf(sessionId: string | undefined): Promise<Session["user"]> {
  const actor = await actorOfSession(database(), sessionId);
  const id = personId(actor.access) ?? "";
  const self = await getRow(actor, "people", id);
  return { id, name: self?.name?.toString(), email: self?.email?.toString() };
}
