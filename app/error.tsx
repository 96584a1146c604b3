"use client";

import type { ReactNode } from "react";
import { BareFrame } from "@/components/shell/bare-frame";
import { DeadEnd } from "@/components/shell/dead-end";
import { useHasSession } from "@/components/shell/has-session";
import { isUpgraded } from "@/components/shell/upgrade";
import { Button } from "@/components/ui/button";
import { fromDigest } from "@/lib/platform/log/request-id";

export default function ErrorPage({ error }: { error: Error & { digest?: string } }): ReactNode {
  const hasSession = useHasSession();
  const fault = fromDigest(error.digest);
  const reference = fault && (
    <>
      {" "}
      If it keeps happening, give an administrator this request id:
      <code className="mt-2 block text-xs wrap-anywhere select-all">{fault.requestId}</code>
    </>
  );
  const reload = <Button onClick={() => location.reload()}>Try again</Button>;
  if (isUpgraded()) {
    return (
      <BareFrame>
        <DeadEnd code="409" title="Stagedoor has been updated" action={reload}>
          This page was opened before that, so nothing was sent.
        </DeadEnd>
      </BareFrame>
    );
  }
  if (error.name === "ChunkLoadError") {
    return (
      <BareFrame>
        <DeadEnd code="503" title="Part of this page did not load" action={reload}>
          Check your connection, and try again.
        </DeadEnd>
      </BareFrame>
    );
  }
  return (
    <BareFrame>
      {fault?.isOutage ? (
        <DeadEnd code="503" title="The database is not answering" action={reload}>
          {hasSession ? "This has not signed you out." : "You are not signed in."} Try again in a moment.{reference}
        </DeadEnd>
      ) : (
        <DeadEnd code="500" title="Something went wrong">
          Reload the page to try again.{reference}
        </DeadEnd>
      )}
    </BareFrame>
  );
}
