# The workspace in the backup beside it. Neither changes once it is released. All people are invented.
format: 1

types:
  people:
    fields:
      phone: { type: phone, personal: true }
  projects:
    fields:
      budget: { type: money, currency: USD, min: 0 }
  bookings:
    scope: project
    fields:
      title: { type: text, required: true, indexed: true }
      startsOn: { type: date }
      endsOn: { type: date }
    rules:
      - { require: { endsOn: { gte: { ref: startsOn } } }, field: endsOn, message: It cannot end before it starts. }

roles:
  drummer:
    scope: project
    rank: 10
    allow:
      - { resource: projects, actions: [view], except: [budget] }
      - { resource: bookings, actions: [view, edit], when: { owner: { eq: { ref: actor.id } } } }

people:
  - { email: ada@example.test, name: Ada Okafor, password: four on the floor, roles: [administrator] }
  - { email: dex@example.test, name: Dex Müller, values: { phone: "+1 202 555 0142" }, privacy: { phone: crew } }

projects:
  - key: night-drive
    name: Night Drive
    values: { budget: 48200.5 }
    crew: [{ person: dex@example.test, role: drummer }]
  - key: title-track
    name: Title track
    parent: night-drive
    overrides: [{ role: drummer, resource: projects, action: view, field: budget, effect: allow }]

records:
  - {
      type: bookings,
      key: drums,
      project: night-drive,
      owner: dex@example.test,
      values: { title: Drums, startsOn: "2027-01-11" },
    }
  - { type: bookings, key: strings, project: night-drive, values: { title: Strings } }
  - { type: bookings, key: vocals, project: night-drive, values: { title: Vocals } }

shares:
  - { resource: bookings, row: strings, person: dex@example.test, actions: [view], sharedBy: ada@example.test }

expect:
  - { as: dex@example.test, cannot: view, resource: projects, row: night-drive, field: budget }
  - { as: dex@example.test, can: view, resource: projects, row: title-track, field: budget }
  - { as: dex@example.test, can: view, resource: bookings, row: strings }
  - { as: dex@example.test, cannot: view, resource: bookings, row: vocals }
  - {
      as: dex@example.test,
      can: edit,
      resource: bookings,
      row: drums,
      values: { endsOn: "2027-01-10" },
      invalid: endsOn,
    }
