import { downloadApi } from "@/lib/api/download";
import { routeHandler } from "@/lib/api/route-handler";

export const GET = routeHandler(downloadApi);
