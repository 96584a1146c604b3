import type { Entry } from "@/lib/resources/definitions";

/** What Stagedoor may do on its own account. */
export const SYSTEM_GRANTS = {
  setup: [
    { resource: "people", actions: ["view", "create"] },
    { resource: "assignments", actions: ["view", "create"] },
  ],
  /** Records the first password link of a new person, which their creator may have without `reset-password`. */
  "first-link": [{ resource: "people", actions: ["view", "reset-password"] }],
  /** Adds a person on their first sign-in, and gives and takes back the roles that their groups bring. */
  "single-sign-on": [
    { resource: "people", actions: ["view", "create"] },
    { resource: "assignments", actions: ["view", "create", "delete"] },
  ],
} satisfies Record<string, Entry[]>;

export type SystemActor = keyof typeof SYSTEM_GRANTS;
