# A club at which people register themselves. All people are invented.
format: 1

types:
  people:
    fields:
      instrument: { type: text, required: true, roles: [player] }
      seats: { type: number, min: 1, max: 4, roles: [listener] }
      vetted: { type: boolean, default: false, roles: [player] }

roles:
  signed-in:
    allow:
      - { resource: people, actions: [view], when: { id: { eq: { ref: actor.id } } } }
  secretary:
    name: Secretary
    scope: workspace
    rank: 50
    allow:
      - { resource: people, actions: [view, edit] }
      - { resource: settings, actions: [view, edit] }
  player:
    name: Player
    description: Plays at club nights.
    scope: workspace
    rank: 10
    allow:
      - { resource: people, actions: [view], when: { actor.vetted: { eq: true } } }
  listener: { name: Listener, description: Books seats., scope: workspace, rank: 5 }
  stagehand: { name: Stagehand, scope: project, rank: 5 }

people:
  - { email: ada@example.test, name: Ada Okafor, roles: [administrator] }
  - { email: sue@example.test, name: Sue Lind, roles: [secretary] }
