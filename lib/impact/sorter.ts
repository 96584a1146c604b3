import { groupBy } from "@/lib/group-by";

/** What someone holds on a project. There is one object for each, so that a person's is found in one step a role. */
interface Kind {
  trait: string;
  active: boolean;
  roles: readonly string[];
  /** Empty for those who are left out. */
  name: string;
  next: Map<string, Kind>;
}

/** Sorts the crews of one project after another into kinds. People are numbers, as a `Roll` gives them. */
export class Sorter {
  private readonly plain = this.kindOf("", true, []);
  private readonly traits = new Map<number, Kind>();
  private readonly held: (Kind | undefined)[] = [];

  /** It leaves out those who are deactivated, and those who hold none of the `wanted` roles. */
  constructor(private readonly wanted?: readonly string[]) {}

  setApart(people: readonly number[], trait: string, active: boolean): void {
    const kind = this.kindOf(trait, active, []);
    if (trait || !active) for (const person of people) this.traits.set(person, kind);
  }

  /** Each person once, by the name of their kind. */
  sort(crews: readonly { role: string; people: readonly number[] }[]): Map<string, number[]> {
    const { held, traits, plain } = this;
    const present: number[] = [];
    for (const { role, people } of crews) {
      for (const person of people) {
        // An array with gaps would turn into a slow table.
        while (held.length <= person) held.push(undefined);
        if (!held[person]) present.push(person);
        held[person] = this.withRole(held[person] ?? traits.get(person) ?? plain, role);
      }
    }
    const kinds = groupBy(present, (person) => held[person]?.name ?? "");
    for (const person of present) held[person] = undefined;
    kinds.delete("");
    return kinds;
  }

  private withRole(kind: Kind, role: string): Kind {
    const known = kind.next.get(role);
    if (known) return known;
    const next = kind.roles.includes(role) ? kind : this.kindOf(kind.trait, kind.active, [...kind.roles, role].sort());
    kind.next.set(role, next);
    return next;
  }

  private kindOf(trait: string, active: boolean, roles: readonly string[]): Kind {
    const isWanted = active && roles.some((role) => this.wanted?.includes(role) ?? true);
    return { trait, active, roles, name: isWanted ? `${trait} / ${roles.join(" ")}` : "", next: new Map() };
  }
}
