"use client";

import { lazy, Suspense, type ReactNode } from "react";
import { orRetry } from "@/components/ui/or-retry";

// Every page carries the refusal, so the list loads only where one shows. `next/dynamic` would cost more than it saves.
const List = lazy(async () => ({
  default: await orRetry(async () => (await import("./helpful-role-list")).HelpfulRoleList),
}));

export function HelpfulRoles(): ReactNode {
  return (
    <Suspense>
      <List />
    </Suspense>
  );
}
