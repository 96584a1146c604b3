import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { answerRefused } from "@/lib/entry/imports/answer-job";
import { serveImportPage } from "@/lib/entry/imports/serve";

export function GET(request: Request, { params }: { params: Promise<{ job: string }> }): Promise<Response> {
  return serveImportPage(request, currentActor, async (actor) => answerRefused(actor, (await params).job));
}
