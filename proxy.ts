import { type NextRequest, NextResponse } from "next/server";
import { PATH_HEADER } from "@/lib/auth/local-path";
import { config as settings } from "@/lib/config";

/** Sets headers, and never decides access. */
export function proxy(request: NextRequest): NextResponse {
  const headers = new Headers(request.headers);
  // Code that sends a visitor to sign in has no other way to tell which page they asked for.
  headers.set(PATH_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  // Server actions compare the origin with the host, which a reverse proxy may have replaced with its own.
  const { authUrl } = settings();
  if (authUrl && headers.get("origin") === authUrl) headers.set("x-forwarded-host", new URL(authUrl).host);
  return NextResponse.next({ request: { headers } });
}

// Next.js buffers the body of every request that passes through here, so the APIs stay out.
export const config = { matcher: "/((?!api/|access/v1/|_next/).*)" };
