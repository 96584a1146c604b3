"use client";

import type { ReactNode } from "react";
import { Enrol } from "@/components/security/enrol";

export function RequiredEnrolment({ username, next }: { username: string | null; next: string }): ReactNode {
  return <Enrol alone username={username} onDone={() => location.replace(next)} />;
}
