# The benchmark's types, roles and five people. seed.ts adds the rest.
format: 1

types:
  budget-lines:
    label: Budget lines
    scope: project
    fields:
      title: { type: text, required: true, indexed: true }
      department: { type: choice, options: [audio, talent, travel, artwork], required: true, indexed: true }
      amount: { type: money, currency: USD, min: 0, required: true, indexed: true }

roles:
  manager:
    name: Manager
    scope: project
    rank: 40
    allow:
      - { resource: projects, actions: [view, edit] }
      - { resource: people, actions: [view] }
      - { resource: assignments, actions: [view, create, edit, delete] }
      - { resource: budget-lines, actions: [view, create, edit, delete] }
  drummer:
    name: Drummer
    scope: project
    rank: 10
    allow:
      - { resource: projects, actions: [view] }
      - { resource: people, actions: [view], fields: [name] }
      - { resource: assignments, actions: [view] }
      - { resource: budget-lines, actions: [view], except: [amount] }
  auditor:
    name: Auditor
    scope: project
    rank: 5
    allow:
      - { resource: audit, actions: [view] }

people:
  - { email: admin@example.test, name: Ada Admin, roles: [administrator] }
  - { email: p0@example.test, name: Pat Zero }
  - { email: p1@example.test, name: Pia One }
  - { email: s500@example.test, name: Sam Few }
  - { email: s5000@example.test, name: Sid Many }
