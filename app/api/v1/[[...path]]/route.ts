import { restApi } from "@/lib/api/rest";
import { routeHandler } from "@/lib/api/route-handler";

const handle = routeHandler(restApi);

export { handle as DELETE, handle as GET, handle as OPTIONS, handle as PATCH, handle as POST, handle as PUT };
