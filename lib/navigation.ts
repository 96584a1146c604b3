import type { Access } from "./access/access";
import { holdsAnything } from "./access/decide";
import { resourceOf } from "./access/policy";
import type { Resource } from "./resources/resource";
import { routes } from "./routes";

export interface Destination {
  /** A built-in page's name, or `record` for any record type. */
  icon: string;
  label: string;
  href: string;
}

export interface Navigation {
  workspace: string;
  timeZone: string;
  person: { id: string; name: string };
  groups: { label?: string; destinations: Destination[] }[];
}

/** Where this person may go. Null for a visitor. */
export function navigationOf(access: Access, hasReceivedShares: boolean): Navigation | null {
  const { policy, person } = access;
  if (!person) return null;
  const listed = (resources: Resource[]): Destination[] =>
    resources
      .filter((resource) => holdsAnything(access, resource))
      .map(({ key, label, builtIn }) => ({ icon: builtIn ? key : "record", label, href: routes.list(key) }));
  const builtIn = (...keys: string[]): Destination[] => listed(keys.map((key) => resourceOf(policy, key)));

  const groups = [
    {
      destinations: [
        { icon: "home", label: "Home", href: routes.home },
        ...(hasReceivedShares ? [{ icon: "shared", label: "Shared with me", href: routes.shared }] : []),
        ...builtIn("projects", "people", "roles", "types"),
        { icon: "access", label: "Access", href: routes.access() },
        ...builtIn("audit").map((audit) => ({ ...audit, label: "Audit", href: routes.audit() })),
      ],
    },
    {
      label: "Records",
      destinations: listed([...policy.resources.values()].filter((each) => !each.builtIn && !each.external)),
    },
    {
      label: "Workspace",
      destinations: holdsAnything(access, resourceOf(policy, "settings"))
        ? [{ icon: "settings", label: "Settings", href: routes.settings }]
        : [],
    },
  ];
  return {
    workspace: policy.settings.name,
    timeZone: policy.settings.timeZone,
    person: { id: String(person.id), name: String(person.name) },
    groups: groups.filter(({ destinations }) => destinations.length > 0),
  };
}
