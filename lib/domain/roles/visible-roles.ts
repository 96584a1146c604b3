import { isExempt } from "@/lib/access/access";
import { allowedFields, may, mayEver } from "@/lib/access/decide";
import { whyNotOnBuiltIn, whyNotTouchRole } from "@/lib/access/delegation/roles";
import { mask } from "@/lib/access/mask";
import { BUILT_IN_ROLES, byRank, resourceOf, roleOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { describeListing, type Listing, present, queryListing } from "@/lib/rows/listing/load-listing";
import { LIST_PARAMS, readListParams, type SearchParams } from "@/lib/rows/listing/params";
import { withFacts } from "@/lib/rows/load";
import { LISTS } from "./cells";
import type { RoleRow } from "./known-roles";
import { SETTINGS } from "./role-changes";

export interface VisibleRole {
  row: RoleRow;
  /** More of it may be seen than what it is called and what it is for. */
  isDetailed: boolean;
  /** The fields that this person may change. */
  writable: string[];
  /** Why someone who edits roles cannot edit this one. */
  lock?: string;
  mayCopy: boolean;
  mayDelete: boolean;
}

const DETAILS = [...SETTINGS, ...LISTS].filter((field) => !["name", "description", "color"].includes(field));

/** In rank order. A hidden rank counts as empty, so the order does not give it away. */
export async function visibleRoles(actor: Actor): Promise<VisibleRole[]> {
  const { policy } = actor.access;
  const resource = resourceOf(policy, "roles");
  // The policy holds each role's whole row, so none is read again.
  const rows = [...policy.roles.values()].map((role) => ({ resource, id: role.id, values: { ...role }, places: [] }));
  const stored = await withFacts(actor, resource, rows);
  return stored.flatMap((each) => describe(actor, each) ?? []).sort((a, b) => byRank(a.row, b.row));
}

/** By key or id, as in an address. */
export function roleNamed(roles: readonly VisibleRole[], name: string | undefined): VisibleRole | undefined {
  return roles.find(({ row }) => row.id === name) ?? roles.find(({ row }) => row.key === name);
}

function describe({ access }: Actor, stored: StoredRow): VisibleRole | null {
  const masked = mask(access, stored);
  if (!masked) return null;
  const role = roleOf(access.policy, String(stored.values.key));
  const { createdAt, createdBy, updatedAt, ...values } = masked;
  const isBuiltIn = BUILT_IN_ROLES.includes(role.key);
  const outranked = isExempt(access) ? undefined : whyNotTouchRole(access, role);
  const lock = whyNotOnBuiltIn(role, "edit") ?? outranked;
  const editable = allowedFields(access, "edit", stored).map(({ key }) => key);
  return {
    row: { ...values, key: role.key, name: role.name, color: role.color },
    isDetailed: DETAILS.some((field) => field in values),
    writable: lock ? [] : editable,
    lock: editable.length > 0 ? lock : undefined,
    mayCopy: !isBuiltIn && "allow" in values && mayEver(access, stored.resource, "create"),
    mayDelete: !isBuiltIn && !lock && may(access, "delete", stored),
  };
}

const BY_RANK = "-rank";
const DEFAULT_COLUMNS = ["description", "rank"];

interface RoleListing {
  listing: Listing;
  /** Those on this page, in its order. */
  shown: VisibleRole[];
}

/** The usual list, but in rank order until another is chosen. `roles` are all that the person may see. */
export async function listRoles(
  actor: Actor,
  roles: readonly VisibleRole[],
  given: SearchParams,
): Promise<RoleListing> {
  const resource = resourceOf(actor.access.policy, "roles");
  const { params, problem } = readListParams(given, LIST_PARAMS);
  const usual = describeListing(actor, resource, params);
  const isKnown = (key: string): boolean => usual.resource.fields.some((field) => field.key === key);
  // Each deletion asks where the holders go, so roles have no bulk actions.
  const head = { ...usual, bulk: null, sort: params.sort ?? (isKnown("rank") ? BY_RANK : usual.sort) };
  const columns = params.columns ?? DEFAULT_COLUMNS.filter(isKnown).join();

  const page = problem ? refusal("malformed", problem) : await queryListing(actor, resource, head);
  const result = page.ok ? await present(actor, resource, { ...head, params: { ...params, columns } }, page) : page;
  const ids = result.ok ? result.items.map(({ id }) => id) : [];
  const onPage = roles.filter(({ row }) => ids.includes(row.id));
  // SQL orders equal ranks by id, where `roles` has them by name.
  const shown =
    head.sort === BY_RANK ? onPage : onPage.toSorted((a, b) => ids.indexOf(a.row.id) - ids.indexOf(b.row.id));
  return { listing: { ...head, result }, shown };
}
