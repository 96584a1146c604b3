import { holdsAnything } from "@/lib/access/decide";
import { mayInspectAnywhere } from "@/lib/access/inspecting";
import { resourceOf } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import { hasReceived } from "@/lib/domain/shares/load-received";
import type { Pages } from "@/lib/model/resources/pages";
import type { Resource } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { photoOf } from "@/lib/rows/files/photo";
import { getRow } from "@/lib/rows/get";
import { listInUse } from "./in-use";

export interface Destination {
  /** A built-in page's name, or `record` for any record type. */
  icon: string;
  label: string;
  href: string;
  /** How many of its rows concern this person now. */
  count?: string;
}

export interface Navigation {
  workspace: string;
  timeZone: string;
  person: { name: string; photo?: string };
  groups: { label?: string; destinations: Destination[] }[];
}

/** Where this person may go. Null for a visitor. */
export async function loadNavigation(actor: Actor): Promise<Navigation | null> {
  const { access } = actor;
  const { policy, person } = access;
  if (!person) return null;
  const [hasReceivedShares, inUse, self] = await Promise.all([
    hasReceived(actor),
    listInUse(actor),
    // Their roles may hide their own picture from them.
    photoOf(person) ? getRow(actor, "people", String(person.id)) : null,
  ]);
  const listed = (resources: Resource[]): Destination[] =>
    resources
      .filter((resource) => holdsAnything(access, resource))
      .map(({ key, label, builtIn }) => ({ icon: builtIn ? key : "record", label, href: routes.list(key) }));
  const builtIn = (...keys: string[]): Destination[] => listed(keys.map((key) => resourceOf(policy, key)));
  const resources = [...policy.resources.values()];
  const declared = (group: Pages["sidebar"]): Destination[] =>
    inUse
      .filter(({ resource }) => resource.pages?.sidebar === group)
      .flatMap(({ resource, count }) => listed([resource]).map((destination) => ({ ...destination, count })));

  const groups = [
    {
      destinations: [
        { icon: "home", label: "Home", href: routes.home },
        ...(hasReceivedShares ? [{ icon: "shared", label: "Shared with me", href: routes.shared }] : []),
        ...builtIn("projects", "people"),
        ...declared("main"),
        ...builtIn("roles", "types"),
        { icon: "access", label: mayInspectAnywhere(access) ? "Access" : "My access", href: routes.access() },
        ...builtIn("audit").map((audit) => ({ ...audit, label: "Audit", href: routes.audit() })),
      ],
    },
    {
      label: "Records",
      destinations: listed(resources.filter((each) => !each.builtIn && !each.external)),
    },
    {
      label: "Workspace",
      destinations: [
        ...declared("workspace"),
        ...builtIn("settings").map((settings) => ({ ...settings, label: "Settings", href: routes.settings })),
      ],
    },
  ];
  return {
    workspace: policy.settings.name,
    timeZone: policy.settings.timeZone,
    person: { name: String(person.name), photo: photoOf(self) },
    groups: groups.filter(({ destinations }) => destinations.length > 0),
  };
}
