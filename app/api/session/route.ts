import { sourceOf } from "@/lib/api/origin";
import { currentSessionId } from "@/lib/auth/session-cookie";
import { readSession } from "@/lib/auth/sessions";
import { countdownOf } from "@/lib/auth/time-outs";
import { database } from "@/lib/database";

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
