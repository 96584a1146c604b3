import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { answerUpload, serveImportPage } from "@/lib/entry/imports/serve";

/** It stands under /api, which proxy.ts leaves out: Next.js would buffer the body there, and cut it at 10 MB. */
export function POST(request: Request): Promise<Response> {
  return serveImportPage(request, currentActor, (actor) => answerUpload(actor, request));
}
