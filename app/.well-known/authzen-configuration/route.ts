import { metadataApi } from "@/lib/entry/decision-api/decision-api";
import { routeHandler } from "@/lib/entry/rest/route-handler";

const handle = routeHandler(metadataApi);

export { handle as GET, handle as OPTIONS };
