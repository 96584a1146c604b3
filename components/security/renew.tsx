"use client";

import { type ReactNode, useState } from "react";
import { renewCodes } from "./actions";
import { ConfirmForm } from "./confirm-form";
import { RecoveryCodeList } from "./recovery-code-list";

export function Renew({ username, onDone }: { username: string | null; onDone: () => void }): ReactNode {
  const [codes, setCodes] = useState<string[]>();
  if (codes) return <RecoveryCodeList codes={codes} onDone={onDone} />;
  return (
    <ConfirmForm username={username} confirm="Make codes" send={renewCodes} onDone={(done) => setCodes(done.codes)} />
  );
}
