import { may } from "@/lib/access/decide";
import { particularCause } from "@/lib/access/explain/refusal-cause";
import type { StoredRow } from "@/lib/access/stored-row";
import { pointOfView } from "@/lib/access/viewing";
import { decodeSegment } from "@/lib/base/path-segment";
import type { Resource } from "@/lib/model/resources/resource";
import { verb } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";

/** The right that each page which can refuse takes. What its address names replaces what is given here. */
const NEEDS: [address: RegExp, action: string, resource?: string][] = [
  [/^\/projects\/(?<project>[^/]+)\/crew$/, "view", "assignments"],
  [/^\/projects\/(?<project>[^/]+)\/permissions$/, "view", "overrides"],
  [/^\/projects\/(?<project>[^/]+)\/history$/, "view", "audit"],
  [/^\/projects\/(?<project>[^/]+)\/records\/(?<resource>[^/]+)$/, "view"],
  [/^\/history\/|\/history$/, "view", "audit"],
  [/^\/(new|import)\/(?<resource>[^/]+)$/, "create"],
  [/^\/edit\/(?<resource>[^/]+)\/(?<row>[^/]+)$/, "edit"],
  [/^\/access$/, "inspect", "access"],
  [/^\/compare-roles$/, "view", "roles"],
  [/^(\/records)?\/(?<resource>[^/]+)$/, "view"],
];

interface Need {
  resource: Resource;
  action: string;
  row?: StoredRow;
  /** Its id or key. */
  project?: string;
}

/** The right that the page at this address takes. Nothing, if it names a row that is hidden. */
export async function readNeed(actor: Actor, address: string): Promise<Need | undefined> {
  const [given = "", query] = address.split("?");
  const path = given.replace(/^(\/new|\/edit|\/import)?\/workspace\//, "$1/_");
  const [pattern, action = "", key] = NEEDS.find(([each]) => each.test(path)) ?? [];
  const named = pattern?.exec(path)?.groups ?? {};
  const resource = actor.access.policy.resources.get(named.resource ?? key ?? "");
  const row = resource && named.row ? await findRow(actor, resource.key, decodeSegment(named.row)) : undefined;
  if (!resource || row === null) return undefined;
  const project = named.project
    ? decodeSegment(named.project)
    : (row?.places[0] ?? new URLSearchParams(query).get("project"));
  return { resource, action, row, project: project ?? undefined };
}

/** Why this person may not use the page of a row that they see, where there is more to say than that no role allows it. */
export async function findCauseOfRefusal(actor: Actor, address: string): Promise<string | undefined> {
  const { access } = actor;
  if (pointOfView(access) !== access) return undefined;
  const { action = "", row } = (await readNeed(actor, address)) ?? {};
  const cause = row && !may(access, action, row) && particularCause(access, { action, row }, {});
  return cause ? `You cannot ${verb(action)} this ${row.resource.singular}. ${cause}` : undefined;
}
