import { currentActor } from "@/lib/auth/current-actor";
import { answerRefused } from "@/lib/import/job/answer-job";
import { serveImportPage } from "@/lib/import/job/serve";

export function GET(request: Request, { params }: { params: Promise<{ job: string }> }): Promise<Response> {
  return serveImportPage(request, currentActor, async (actor) => answerRefused(actor, (await params).job));
}
