import { readSession } from "@/lib/accounts/session/sessions";
import { countdownOf } from "@/lib/accounts/session/time-outs";
import { database } from "@/lib/entry/dashboard/database";
import { currentSessionId } from "@/lib/entry/dashboard/sign-in/session-cookie";
import { sourceOf } from "@/lib/platform/http/origin";

/** How long this browser stays signed in, or null. Asking is not activity. */
export function GET(): Promise<Response> {
  return answer(false);
}

/** The person is at work, though they have asked the server for nothing. */
export function POST(request: Request): Promise<Response> {
  return answer(sourceOf(request) === "own");
}

async function answer(isActivity: boolean): Promise<Response> {
  const session = await readSession(database(), await currentSessionId(), isActivity);
  const countdown = session?.stage === "in" ? countdownOf(session, session.holder.access.policy.settings) : null;
  return Response.json(countdown, { headers: { "cache-control": "no-store" } });
}
