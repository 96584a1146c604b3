import { routeHandler } from "@/lib/api/route-handler";
import { metadataApi } from "@/lib/authzen/decision-api";

const handle = routeHandler(metadataApi);

export { handle as GET, handle as OPTIONS };
