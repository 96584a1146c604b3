import { downloadApi } from "@/lib/entry/rest/reads";
import { routeHandler } from "@/lib/entry/rest/route-handler";

export const GET = routeHandler(downloadApi);
