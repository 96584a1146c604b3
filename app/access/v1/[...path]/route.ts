import { routeHandler } from "@/lib/api/route-handler";
import { decisionApi } from "@/lib/authzen/decision-api";

const handle = routeHandler(decisionApi);

export { handle as DELETE, handle as GET, handle as OPTIONS, handle as PATCH, handle as POST, handle as PUT };
