import { restApi } from "@/lib/entry/rest/rest";
import { routeHandler } from "@/lib/entry/rest/route-handler";

const handle = routeHandler(restApi);

export { handle as DELETE, handle as GET, handle as OPTIONS, handle as PATCH, handle as POST, handle as PUT };
