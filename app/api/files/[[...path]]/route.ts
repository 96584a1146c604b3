import { currentActor } from "@/lib/auth/current-actor";
import { database } from "@/lib/database";
import { serveFilesToPages } from "@/lib/files/serve-pages";

async function handle(request: Request, { params }: { params: Promise<{ path?: string[] }> }): Promise<Response> {
  return serveFilesToPages({ db: database(), browserActor: currentActor }, request, (await params).path ?? []);
}

export { handle as GET, handle as HEAD, handle as POST };
