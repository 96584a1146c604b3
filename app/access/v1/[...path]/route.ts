import { decisionApi } from "@/lib/entry/decision-api/decision-api";
import { routeHandler } from "@/lib/entry/rest/route-handler";

const handle = routeHandler(decisionApi);

export { handle as DELETE, handle as GET, handle as OPTIONS, handle as PATCH, handle as POST, handle as PUT };
