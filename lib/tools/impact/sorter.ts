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
  /** By person. Arrays are filled to their end, as one with gaps would turn into a slow table. */
  private readonly traits: (Kind | undefined)[] = [];
  private readonly held: (Kind | undefined)[] = [];

  /** It leaves out those who are deactivated, and those who hold none of the `wanted` roles. */
  constructor(private readonly wanted?: readonly string[]) {}

  setApart(people: readonly number[], trait: string, active: boolean): void {
    const kind = this.kindOf(trait, active, []);
    for (const person of people) {
      while (this.traits.length < person) this.traits.push(undefined);
      this.traits[person] = kind;
    }
  }

  /** Each person once, by the name of their kind. */
  sort(crews: readonly { role: string; people: readonly number[] }[]): Map<string, number[]> {
    const { held, traits, plain } = this;
    const present: number[] = [];
    for (const { role, people } of crews) {
      for (const person of people) {
        while (held.length <= person) held.push(undefined);
        if (!held[person]) present.push(person);
        held[person] = this.withRole(held[person] ?? traits[person] ?? plain, role);
      }
    }
    const kinds = new Map<string, number[]>();
    for (const person of present) {
      const name = held[person]?.name;
      held[person] = undefined;
      if (name && !kinds.get(name)?.push(person)) kinds.set(name, [person]);
    }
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
