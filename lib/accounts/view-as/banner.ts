import { mayViewAsOn } from "@/lib/access/viewing";
import { textsOf } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { getRow } from "@/lib/rows/get";

export interface Banner {
  name: string;
  until: string;
  millisecondsLeft: number;
  /** The viewer's right covers only some projects. */
  isPartial: boolean;
}

/** Null unless the person is viewing as someone. */
export async function loadBanner({ db, access }: Actor): Promise<Banner | null> {
  const { identity, viewing, clock } = access;
  if (!viewing || identity.kind !== "person" || !identity.viewingAs) return null;
  const { id, until } = identity.viewingAs;
  const person = await getRow({ db, access: viewing.viewer }, "people", id);
  return {
    name: textsOf(person?.name ?? person?.email)[0] ?? "another person",
    until,
    millisecondsLeft: Date.parse(until) - Date.parse(clock.now),
    isPartial: !mayViewAsOn(viewing.viewer, null),
  };
}
