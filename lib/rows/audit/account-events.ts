import type { Database } from "@/db/client";
import type { Identity } from "@/lib/access/access";
import { append } from "./append";

/** Nobody can tell who holds a password link, so what is done with one has no author. */
export const LINK_HOLDER: Identity = { kind: "visitor" };

/** Records a change to how a person signs in, which is their own doing unless `by` says otherwise. */
export async function recordAccountEvent(
  db: Database,
  action: string,
  person: string,
  { by = { kind: "person", id: person }, reason }: { by?: Identity; reason?: string } = {},
): Promise<void> {
  await append(db, by, new Date().toISOString(), [{ action, resource: "people", row: person, reason }]);
}
