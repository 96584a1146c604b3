import { personId } from "@/lib/access/access";
import { may, mayEver } from "@/lib/access/decide";
import { mayInspectOn } from "@/lib/access/inspecting";
import { mask } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { compareBy } from "@/lib/base/compare-by";
import { historyHref } from "@/lib/domain/audit/access";
import { usableResources } from "@/lib/entry/rest/usable";
import type { Option } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { listStored, MAX_LIMIT } from "@/lib/rows/list";

/** A key as its line in a list shows it. What is hidden from the reader is undefined. */
export interface KeyView {
  id: string;
  name: string;
  readOnly: boolean;
  /** Their labels, or none for all of them. */
  resources: string[];
  expiresAt?: string | null;
  hasExpired: boolean;
  lastUsedAt?: string | null;
  mayRevoke: boolean;
  history?: string;
}

/** The keys of one person that the actor may see, newest first. */
export async function loadKeys(actor: Actor, person: string): Promise<KeyView[]> {
  const { access } = actor;
  const { policy, clock } = access;
  const query = { filter: { person: { eq: person } }, limit: MAX_LIMIT };
  const page = await listStored(actor, resourceOf(policy, "api-keys"), query);
  return (page.ok ? page.items : []).flatMap((stored) => {
    const row = mask(access, stored);
    if (!row) return [];
    const [expiresAt, lastUsedAt] = [row.expiresAt, row.lastUsedAt] as (string | null | undefined)[];
    return {
      id: row.id,
      name: String(row.name ?? "API key"),
      readOnly: row.readOnly === true,
      resources: textsOf(row.resources).map((key) => policy.resources.get(key)?.label ?? key),
      expiresAt,
      hasExpired: typeof expiresAt === "string" && expiresAt <= clock.now,
      lastUsedAt,
      mayRevoke: may(access, "delete", stored),
      history: historyHref(access, "api-keys", row),
    };
  });
}

/** The resources to which a new key can be narrowed, or null if the actor may make no key for this person. */
export function keyOffer({ access }: Actor, person: string): Option[] | null {
  const resource = resourceOf(access.policy, "api-keys");
  if (person !== personId(access) || !mayEver(access, resource, "create")) return null;
  return usableResources(access)
    .filter(({ resource: { key, external } }) => !external || (key === "access" && mayInspectOn(access, null)))
    .map(({ resource: { key, label } }) => ({ value: key, label: key === "access" ? "Decision API" : label }))
    .sort(compareBy(({ label }) => label));
}
