import { ChevronRight, CircleCheck, CircleMinus, TriangleAlert } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Isolated } from "@/components/ui/isolated";
import { groupBy } from "@/lib/base/group-by";
import { isolate } from "@/lib/model/resources/isolate";
import type { Skipped } from "@/lib/tools/bulk/task";

/** So many names are read at a glance. More stand behind a disclosure. */
const AT_A_GLANCE = 5;

interface VerdictsProps {
  /** The titles of the rows that are done, or will be. */
  done: readonly string[];
  doneHeading: string;
  /** What follows from that. */
  notes?: readonly string[];
  skipped: readonly Skipped[];
  skippedHeading: string;
}

/** Which rows are done and which are not, and why. It takes the focus, so that it is read before anything is confirmed. */
export function Verdicts({ done, doneHeading, notes = [], skipped, skippedHeading }: VerdictsProps): ReactNode {
  const reasons = [...groupBy(skipped, ({ reason }) => reason)].sort(([, a], [, b]) => b.length - a.length);
  const isRefused = skipped.some((each) => each.isRefused);
  return (
    <div ref={takeFocus} tabIndex={-1} className="scroll-mb-20 divide-y rounded-lg border outline-none">
      {done.length > 0 && (
        <Part icon={<CircleCheck className="text-success-ink" />} heading={doneHeading}>
          <Names titles={done} />
          {notes.length > 0 && (
            <ul aria-label="What goes with it" className="mt-2 grid list-disc gap-1 pl-4">
              {notes.map((note) => (
                <li key={note}>
                  <Isolated>{note}</Isolated>
                </li>
              ))}
            </ul>
          )}
        </Part>
      )}
      {skipped.length > 0 && (
        <Part
          icon={isRefused ? <TriangleAlert className="text-warning-ink" /> : <CircleMinus className="text-muted" />}
          heading={skippedHeading}
        >
          <ul className="grid gap-2">
            {reasons.map(([reason, rows]) => (
              <li key={reason}>
                <Isolated>{reason}</Isolated>
                <Names titles={rows.map(({ title }) => title)} />
              </li>
            ))}
          </ul>
        </Part>
      )}
    </div>
  );
}

function takeFocus(element: HTMLElement | null): void {
  element?.focus();
}

function Part({ icon, heading, children }: { icon: ReactNode; heading: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={heading} className="grid grid-cols-[auto_minmax(0,1fr)] items-center gap-x-2 gap-y-1 p-3">
      {icon}
      <h3 className="font-medium">{heading}</h3>
      <div className="col-start-2 wrap-anywhere">{children}</div>
    </section>
  );
}

function Names({ titles }: { titles: readonly string[] }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  // Not <bdi>, which would read “name as role” from right to left as a whole.
  const names = (some: readonly string[]): string => some.map(isolate).join(", ");
  if (titles.length <= AT_A_GLANCE) return <p className="text-muted">{names(titles)}</p>;
  return (
    <details className="group text-muted" onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary className="list-none">
        {names(titles.slice(0, AT_A_GLANCE - 2))}{" "}
        <span className="inline-flex items-center whitespace-nowrap text-accent-ink">
          and {(titles.length - AT_A_GLANCE + 2).toLocaleString("en")} more
          <ChevronRight className="size-3.5 transition-transform group-open:rotate-90" />
        </span>
      </summary>
      {isOpen && <p className="mt-1">{names(titles.slice(AT_A_GLANCE - 2))}</p>}
    </details>
  );
}
