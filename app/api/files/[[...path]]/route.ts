import { database } from "@/lib/entry/dashboard/database";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { serveFilesToPages } from "@/lib/entry/files/files";

async function handle(request: Request, { params }: { params: Promise<{ path?: string[] }> }): Promise<Response> {
  return serveFilesToPages({ db: database(), browserActor: currentActor }, request, (await params).path ?? []);
}

export { handle as GET, handle as HEAD, handle as POST };
