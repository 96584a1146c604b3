"use client";

import type { ReactNode } from "react";
import { DeadEnd } from "@/components/shell/dead-end";
import { Button } from "@/components/ui/button";
import { fromDigest } from "@/lib/log/request-id";

export default function ErrorPage({ error }: { error: Error & { digest?: string } }): ReactNode {
  const fault = fromDigest(error.digest);
  const reference = fault && (
    <>
      {" "}
      If it keeps happening, give an administrator this request id:
      <code className="mt-2 block text-xs wrap-anywhere select-all">{fault.requestId}</code>
    </>
  );
  const reload = <Button onClick={() => location.reload()}>Try again</Button>;
  return (
    <main>
      {fault?.isOutage ? (
        <DeadEnd code="503" title="The database is not answering" action={reload}>
          This has not signed you out. Try again in a moment.{reference}
        </DeadEnd>
      ) : (
        <DeadEnd code="500" title="Something went wrong">
          Reload the page to try again.{reference}
        </DeadEnd>
      )}
    </main>
  );
}
