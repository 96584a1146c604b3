import { currentSessionId } from "@/lib/auth/session-cookie";
import { actorOfSession } from "@/lib/auth/sessions";
import { database } from "@/lib/database";
import { answerStatus } from "@/lib/import/job/answer-job";
import { serveImportPage } from "@/lib/import/job/serve";

/** The page asks by itself, so this does not put off an idle sign-out. */
export function GET(request: Request, { params }: { params: Promise<{ job: string }> }): Promise<Response> {
  return serveImportPage(
    request,
    async () => actorOfSession(database(), await currentSessionId()),
    async (actor) => answerStatus(actor, (await params).job),
  );
}
