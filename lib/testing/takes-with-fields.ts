/** Two projects with fields of their own. Tia sees every field on Paper Moons, and on Night Drive only titles. */
export const TAKES_WITH_FIELDS = `
format: 1
types:
  takes: { scope: project, fields: { title: { type: text } } }
roles:
  owner:
    name: Owner
    scope: project
    rank: 40
    allow:
      - { resource: projects, actions: [view, edit] }
      - { resource: takes, actions: [view, create, edit, delete, share] }
      - { resource: assignments, actions: [view, create, edit, delete] }
      - { resource: overrides, actions: [view, create, delete] }
      - { resource: _project-fields, actions: [view, create, edit, delete] }
      - { resource: access, actions: [inspect] }
      - { resource: audit, actions: [view] }
  tech:
    name: Tech
    scope: project
    rank: 20
    allow: [{ resource: projects, actions: [view], fields: [name] }, { resource: takes, actions: [view], fields: [title] }]
  guest: { name: Guest, scope: project, rank: 10 }
  signed-in: { allow: [{ resource: people, actions: [view] }] }
people:
  - { email: ada@example.test, name: Ada, roles: [administrator] }
  - { email: olu@example.test, name: Olu }
  - { email: tia@example.test, name: Tia }
projects:
  - key: night
    name: Night Drive
    fields:
      - { field: _own_fee, resource: takes, label: Session fee, type: money, currency: GBP }
      - { field: _own_reel, resource: takes, label: Reel, type: text }
      - { field: _own_locker, resource: assignments, label: Locker, type: text }
      - { field: _own_mood, resource: projects, label: Mood, type: choice, options: [dark, light] }
    values: { _own_mood: dark }
    crew:
      - { person: olu@example.test, role: owner }
      - { person: tia@example.test, role: tech, values: { _own_locker: 007 } }
  - { key: side, name: Side B, parent: night }
  - key: moons
    name: Paper Moons
    fields: [{ field: _own_spool, resource: takes, label: Reel, type: text }]
    crew: [{ person: tia@example.test, role: owner }]
    overrides: [{ role: tech, resource: takes, action: view, field: _own_spool, effect: allow }]
records:
  - { type: takes, key: one, project: night, values: { title: One, _own_fee: 120, _own_reel: Amber } }
  - { type: takes, key: two, project: night, values: { title: Two, _own_fee: 30 } }
  - { type: takes, key: far, project: moons, values: { title: Far, _own_spool: Blue } }
`;

/** Matches what Tia must not learn of Night Drive's fields. */
export const HIDDEN_FROM_TIA = /Session fee|_own_fee|_own_reel|Amber|Mood|Locker/i;
