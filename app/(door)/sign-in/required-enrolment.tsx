"use client";

import type { ReactNode } from "react";
import { Enrol } from "@/components/security/enrol";

export function RequiredEnrolment({ asksPassword, next }: { asksPassword: boolean; next: string }): ReactNode {
  return <Enrol alone asksPassword={asksPassword} onDone={() => location.replace(next)} />;
}
