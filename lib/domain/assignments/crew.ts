import type { Ancestor } from "@/lib/domain/projects/reaching";
import type { Field } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
import type { BulkOffer } from "@/lib/rows/listing/bulk-offer";
import type { NamedGroup } from "../groups/named-group";

// What the crew tab is told. It holds nothing that is hidden from the person.

/** In the order in which a crew shows them. */
export const STANDINGS = ["current", "future", "ended"] as const;

export type Standing = (typeof STANDINGS)[number];

export const STANDING_WORDS: Record<Standing, string> = {
  current: "Current",
  future: "Starting later",
  ended: "Ended",
};

export const DAYS: Field[] = [
  { key: "from", label: "First day", type: "date" },
  { key: "until", label: "Last day", type: "date" },
];

/** When an assignment holds. */
export interface Period {
  standing: Standing;
  /** Days in the workspace's zone, both included. Null is open, and a hidden one is absent. */
  firstDay?: string | null;
  lastDay?: string | null;
}

export interface CrewRole {
  key: string;
  name: string;
  color: string | null;
}

export interface OfferedRole extends CrewRole {
  description: string | null;
  /** Set if the person could not take it back. */
  warning?: string;
}

export interface CrewAssignment extends Period {
  id: string;
  version: number;
  /** Null where it is hidden. */
  role: CrewRole | null;
  /** The project above on which it was given, and where it is changed. */
  inheritedFrom: Ancestor | null;
  /** The group through which a person has it, on whose own line it is changed. */
  group: NamedGroup | null;
  /** The added fields that the person may see. */
  values: Values;
  /** The keys of the fields that the person may change. */
  editable: string[];
  removable: boolean;
  /** Why not, where only their rank stands in the way. */
  outranked?: string;
}

export interface CrewMember {
  /** The person's or the group's id, or the assignment's where that is hidden. */
  id: string;
  isGroup?: true;
  name: string;
  email: string | null;
  /** The address of its thumbnail. */
  photo?: string;
  /** Whether the viewer may open the person's page. */
  visible: boolean;
  isSelf: boolean;
  deactivated: boolean;
  assignments: CrewAssignment[];
}

export interface Crew {
  project: { id: string; name: string };
  today: string;
  mayInspect: boolean;
  members: CrewMember[];
  /** The groups with a role here. Their people are among the members. */
  groups: CrewMember[];
  /** The added fields that the person may see on one of these assignments. */
  fields: Field[];
  /** What to call the rows that those fields refer to. */
  titles: Record<string, string>;
  /** The roles that the person may give here, highest first. */
  roles: OfferedRole[];
  /** The fields of a new assignment that the person may set. Null if they may add nobody. */
  settable: Field[] | null;
  /** Set while the workspace has no project role, without which nobody can join a crew. */
  needsRole: { mayCreate: boolean } | null;
  /** The name of the creator role, when everyone who holds it here is deactivated. */
  needsOwner: string | null;
  /** Whether the person may view as those who are on this crew now. */
  mayViewAs: boolean;
  /** Whether the person may see the history of what belongs to this project. */
  hasHistory: boolean;
  /** What may be done to selected members. */
  bulk: BulkOffer | null;
}

/** The assignments that taking someone off this crew would end. */
export function heldHere(member: CrewMember): CrewAssignment[] {
  return member.assignments.filter(
    ({ standing, inheritedFrom, group }) => standing !== "ended" && !inheritedFrom && !group,
  );
}

/** One that has not begun has nothing to end, and is removed instead. */
export function mayEnd({ standing, editable, removable }: CrewAssignment): boolean {
  return standing === "current" ? editable.includes("until") : standing === "future" && removable;
}

/** A person stands under their most present assignment, which is their first. */
export function standingOf({ assignments }: CrewMember): Standing {
  return assignments[0]?.standing ?? "ended";
}
