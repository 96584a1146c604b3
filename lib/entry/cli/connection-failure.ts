import { sqlState } from "@/db/query-error";
import { urlAdvice } from "@/db/url-advice";
import { Failure } from "@/lib/base/failure";

const REFUSED = "refused the user or password. Check them in DATABASE_URL";
const ADVICE: Record<string, string> = {
  "28000": REFUSED,
  "28P01": REFUSED,
  "3D000": "has no database of that name. Create it, or correct DATABASE_URL",
  "42501":
    "does not let this user create or use Stagedoor's tables. Make the user in DATABASE_URL the owner of the database",
  "42P07": "already holds another program's tables. Name an empty database in DATABASE_URL",
};

/** What to mend in `DATABASE_URL` or its server, or else the error as it is. */
export function connectionFailure(error: unknown, url: string): unknown {
  const mend = urlAdvice(error);
  if (mend) return new Failure(`DATABASE_URL ${mend}.`);
  const code = sqlState(error);
  if (!code) return error;
  const isOutOfReach = !/^[0-9A-Z]{2}[0-9P][0-9]{2}$/.test(code) || /^(08|53|57)/.test(code);
  const unreachable = `cannot be reached (${code}). Start it or correct DATABASE_URL, or unset that to use the embedded database`;
  const advice = ADVICE[code] ?? (isOutOfReach ? unreachable : undefined);
  return advice ? new Failure(`The PostgreSQL at ${new URL(url).host} ${advice}.`) : error;
}
