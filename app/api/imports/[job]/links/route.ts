import { currentActor } from "@/lib/auth/current-actor";
import { answerLinks } from "@/lib/import/job/answer-job";
import { serveImportPage } from "@/lib/import/job/serve";

export function POST(request: Request, { params }: { params: Promise<{ job: string }> }): Promise<Response> {
  return serveImportPage(request, currentActor, async (actor) => answerLinks(actor, (await params).job));
}
