import { downloadApi } from "@/lib/entry/rest/rest";
import { routeHandler } from "@/lib/entry/rest/route-handler";

export const GET = routeHandler(downloadApi);
