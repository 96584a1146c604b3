const FIELDS = 10;
const TYPES_PER_ROLE = 10;
const OVERRIDES = 20;
const CREW = 20;
const EVERYTHING = ["view", "create", "edit", "delete", "share", "transfer"];

const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

/**
 * A workspace file with this many project roles and record types. `p1` owns its project, and `p0` edits roles without
 * being an administrator, so the pages must work out what each of them may grant.
 */
export function workspaceOf(roleCount: number, typeCount: number): string {
  const types = times(typeCount, (index) => `kind-${index}`);
  const fields = Object.fromEntries(times(FIELDS, (index) => [`detail${index}`, { type: "text" }]));
  const running = ["projects", "assignments", "overrides", ...types].map((resource) => ({
    resource,
    actions: resource === "assignments" || resource === "overrides" ? EVERYTHING.slice(0, 4) : EVERYTHING,
  }));
  const roles = times(roleCount - 2, (index) => {
    const named = times(TYPES_PER_ROLE, (step) => types[(index + step) % typeCount]);
    const allow = named.flatMap((resource, step) => [
      { resource, actions: ["view", "create"], except: [`detail${step}`] },
      { resource, actions: ["edit"], fields: ["detail0"], when: { owner: { eq: { ref: "actor.id" } } } },
    ]);
    return [`role-${index}`, { scope: "project", rank: 40 - (index % 30), includes: ["crew"], allow }] as const;
  });
  const seeing = ["projects", "people", "assignments"].map((resource) => ({ resource, actions: ["view"] }));
  const crew = times(CREW, (index) => ({ email: `c${index}@example.test`, name: `Crew member ${index}` }));
  return JSON.stringify({
    format: 1,
    types: Object.fromEntries(types.map((key) => [key, { scope: "project", fields }])),
    roles: {
      ...Object.fromEntries(roles),
      crew: { scope: "project", rank: 1, allow: seeing },
      owner: { scope: "project", rank: 50, includes: ["crew"], allow: running },
      editor: { scope: "workspace", rank: 90, allow: [...running, { resource: "roles", actions: ["view", "edit"] }] },
    },
    people: [
      { email: "admin@example.test", name: "Ada Admin", roles: ["administrator"] },
      { email: "p0@example.test", name: "Pat Zero", roles: ["editor"] },
      { email: "p1@example.test", name: "Pia One" },
      ...crew,
    ],
    projects: [
      {
        key: "album",
        name: "Album",
        crew: [
          { person: "p1@example.test", role: "owner" },
          ...crew.map(({ email }, index) => ({ person: email, role: `role-${index}` })),
        ],
        overrides: times(OVERRIDES, (index) => ({
          role: `role-${index}`,
          resource: `kind-${index}`,
          action: "view",
          field: "detail0",
          effect: "allow",
        })),
      },
    ],
  });
}
