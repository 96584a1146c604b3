import { connect } from "@/db/client";
import { serverLimits } from "@/lib/platform/rate-limit/limits";
import { keepSettlingUp } from "@/lib/platform/rate-limit/settle-up";
import { acquire } from "../cleanup";

/** On a connection of its own, since a flood of requests is when the server's pool has none to spare. */
export async function shareRates({ databaseUrl }: { databaseUrl: string }): Promise<void> {
  const { db, close } = connect(databaseUrl, { max: 1, timeLimit: 2 });
  await acquire(
    async () => keepSettlingUp(db, serverLimits()),
    (stop) => {
      stop();
      return close();
    },
  );
}
