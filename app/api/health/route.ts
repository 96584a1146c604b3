import { database } from "@/lib/entry/dashboard/database";
import { isHealthy, RETRY_AFTER } from "@/lib/platform/health";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  const healthy = await isHealthy(database());
  return Response.json(
    { status: healthy ? "ok" : "unavailable" },
    {
      status: healthy ? 200 : 503,
      headers: { "cache-control": "no-store", ...(!healthy && { "retry-after": RETRY_AFTER }) },
    },
  );
}
