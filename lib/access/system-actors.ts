import type { Entry } from "@/lib/resources/definitions";

/** What Stagedoor may do on its own account, before anybody is signed in. */
export const SYSTEM_GRANTS = {
  setup: [
    { resource: "people", actions: ["view", "create"] },
    { resource: "assignments", actions: ["view", "create"] },
  ],
} satisfies Record<string, Entry[]>;

export type SystemActor = keyof typeof SYSTEM_GRANTS;
