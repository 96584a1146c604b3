# Every type of field, for the tests of forms and conditions. All people and firms are invented.
format: 1

types:
  companies:
    scope: workspace
    fields:
      name: { type: text, required: true }
      secret: { type: boolean, default: false }
  contacts:
    scope: workspace
    fields:
      name: { type: text, required: true }
      company: { type: reference, to: companies, required: true }
  orders:
    scope: workspace
    fields:
      title: { type: text, required: true }
      company: { type: reference, to: companies }
      contact: { type: reference, to: contacts, choices: { company: { eq: { ref: source.company } } } }
      quantity: { type: number }
      total: { type: money, currency: EUR, min: 0 }
      status: { type: choice, options: [draft, sent], default: draft }
      insured: { type: boolean }
      dueOn: { type: date }
      collectAt: { type: dateTime }
      tags: { type: choices, options: [fragile, heavy, cold] }
      watchers: { type: references, to: people }
      email: { type: email, label: E-mail }
      phone: { type: phone }
      tracking: { type: url }
      notes: { type: longText, help: The driver sees these. }
      urgent: { type: boolean, default: false }
  suggestions:
    scope: workspace
    fields:
      title: { type: text, required: true }

roles:
  clerk:
    scope: workspace
    allow:
      - { resource: orders, actions: [view, create, edit, transfer] }
      - { resource: contacts, actions: [view] }
      - { resource: people, actions: [view], fields: [name] }
      - { resource: companies, actions: [view, create], when: { secret: { eq: false } } }
      - { resource: suggestions, actions: [create] }

people:
  - { email: ada@example.test, name: Ada Okafor, roles: [administrator] }
  - { email: kim@example.test, name: Kim Aalto, roles: [clerk] }

records:
  - { type: companies, key: acme, values: { name: Acme Freight } }
  - { type: companies, key: birch, values: { name: Birch and Sons } }
  - { type: companies, key: veiled, values: { name: Veiled Holdings, secret: true } }
  - { type: contacts, key: ann, values: { name: Ann Weber, company: acme } }
  - { type: contacts, key: bo, values: { name: Bo Larsen, company: birch } }
  - { type: orders, key: first, owner: kim@example.test, values: { title: Cables, company: acme, total: 1250.5 } }
