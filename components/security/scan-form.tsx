"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Input } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import type { Enrolment, RecoveryCodes } from "@/lib/accounts/two-step/enrol";
import { finishTwoStep } from "./actions";
import { StepActions } from "./confirm-form";
import { useAttempt } from "./use-attempt";

interface ScanFormProps {
  enrolment: Enrolment;
  alone?: boolean;
  onDone: (done: RecoveryCodes) => void;
}

export function ScanForm({ enrolment: { qrCode, secret, uri, ticket }, alone, onDone }: ScanFormProps): ReactNode {
  const { onSubmit, isPending, error } = useAttempt((code) => finishTwoStep({ ticket, code }), onDone);
  return (
    <form onSubmit={onSubmit}>
      <p>
        Scan this with an authenticator app, or{" "}
        <a href={uri} className="link">
          open it in one on this device
        </a>
        .
      </p>
      {/* Dark on white in either theme, which is what scanners expect. */}
      <svg
        role="img"
        aria-label="QR code"
        viewBox={`0 0 ${qrCode.size} ${qrCode.size}`}
        shapeRendering="crispEdges"
        className="mx-auto my-4 size-48! rounded-lg border bg-white"
      >
        <path d={qrCode.path} fill="black" />
      </svg>
      <dl className="mb-4 text-center">
        <dt className="text-xs text-muted">Or type this key</dt>
        <dd className="mx-auto w-[19.5ch] font-mono select-all">{secret.replace(/.{4}(?!$)/g, "$& ")}</dd>
      </dl>
      <Labelled label="Code from the app" error={error} className={alone ? "mb-5" : undefined}>
        {(control) => <Input {...control} inputMode="numeric" autoComplete="one-time-code" required autoFocus />}
      </Labelled>
      <StepActions alone={alone}>
        <Button type="submit" variant="primary" pending={isPending}>
          Turn on
        </Button>
      </StepActions>
    </form>
  );
}
