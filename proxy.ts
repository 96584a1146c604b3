import { type NextRequest, NextResponse } from "next/server";
import { PATH_HEADER } from "@/lib/auth/local-path";

/** Sets headers, and never decides access. A layout cannot tell which page was asked for, so it is told here. */
export function proxy(request: NextRequest): NextResponse {
  const headers = new Headers(request.headers);
  headers.set(PATH_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  return NextResponse.next({ request: { headers } });
}

// Next.js buffers the body of every request that passes through here, so the APIs stay out.
export const config = { matcher: "/((?!api/|_next/).*)" };
