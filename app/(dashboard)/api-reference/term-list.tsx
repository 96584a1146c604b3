import clsx from "clsx";
import type { ReactNode } from "react";
import { CARD } from "@/components/ui/section";

export type Term = readonly [code: string, meaning: string];

export function TermList({ terms, wide }: { terms: readonly Term[]; wide?: boolean }): ReactNode {
  return (
    <dl className={clsx(CARD, "divide-y")}>
      {terms.map(([code, meaning]) => (
        <div
          key={code}
          className={clsx("grid items-baseline gap-x-4 px-3 py-2", wide ? "sm:grid-cols-2" : "grid-cols-[4rem_1fr]")}
        >
          <dt className="font-mono text-xs wrap-anywhere">{code}</dt>
          <dd className="min-w-0 wrap-anywhere text-muted">{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}
