import { actorOfSession } from "@/lib/accounts/session/sessions";
import { database } from "@/lib/entry/dashboard/database";
import { currentSessionId } from "@/lib/entry/dashboard/sign-in/session-cookie";
import { answerStatus, serveImportPage } from "@/lib/entry/imports/serve";

/** The page asks by itself, so this does not put off an idle sign-out. */
export function GET(request: Request, { params }: { params: Promise<{ job: string }> }): Promise<Response> {
  return serveImportPage(
    request,
    async () => actorOfSession(database(), await currentSessionId()),
    async (actor) => answerStatus(actor, (await params).job),
  );
}
