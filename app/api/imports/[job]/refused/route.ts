import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { answerRefused, serveImportPage } from "@/lib/entry/imports/serve";

export function GET(request: Request, { params }: { params: Promise<{ job: string }> }): Promise<Response> {
  return serveImportPage(request, currentActor, async (actor) => answerRefused(actor, (await params).job));
}
