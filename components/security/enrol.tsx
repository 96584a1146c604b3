"use client";

import { type ReactNode, useState } from "react";
import type { Enrolment } from "@/lib/accounts/two-step/enrol";
import { beginTwoStep } from "./actions";
import { ConfirmForm } from "./confirm-form";
import { RecoveryCodeList } from "./recovery-code-list";
import { ScanForm } from "./scan-form";

interface EnrolProps {
  username: string | null;
  alone?: boolean;
  onDone: () => void;
}

/** The password, the QR code, and then the recovery codes. */
export function Enrol({ username, alone, onDone }: EnrolProps): ReactNode {
  const [enrolment, setEnrolment] = useState<Enrolment>();
  const [codes, setCodes] = useState<string[]>();
  if (codes) return <RecoveryCodeList codes={codes} onDone={onDone} />;
  if (enrolment) return <ScanForm enrolment={enrolment} alone={alone} onDone={(done) => setCodes(done.codes)} />;
  return <ConfirmForm username={username} alone={alone} confirm="Continue" send={beginTwoStep} onDone={setEnrolment} />;
}
