import { ArrowRight, Dot, Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { Line } from "@/lib/domain/audit/entry";
import { isolate, isolateNames } from "@/lib/model/resources/isolate";
import type { HistoryEntry } from "@/lib/tools/history/history";
import { RestoreButton } from "./restore-button";

const MARKS = {
  more: <Plus className="mt-0.5 text-success-ink" />,
  less: <Minus className="mt-0.5 text-danger-ink" />,
  other: <Dot className="mt-0.5 text-muted" />,
};

/** What an edit changed stands open. All that a row was added or deleted with is folded away. */
export function EntryLines({ entry }: { entry: HistoryEntry }): ReactNode {
  const { lines, action } = entry;
  if (lines.length === 0) return null;
  const list = (
    <ul className="mt-1.5 grid gap-1.5">
      {lines.map((line, index) => (
        <li key={index} className="flex min-w-0 gap-x-1.5">
          {"sentence" in line ? (
            <>
              {MARKS[line.effect]} {isolateNames(line.sentence)}
            </>
          ) : (
            <ValueLine entry={entry} line={line} />
          )}
        </li>
      ))}
    </ul>
  );
  if (action !== "create" && action !== "delete") return list;
  return (
    <details>
      <summary className="w-fit py-1 text-xs text-muted hover:text-ink">Details</summary>
      {list}
    </details>
  );
}

function ValueLine({ entry, line }: { entry: HistoryEntry; line: Extract<Line, { label: string }> }): ReactNode {
  const { label, before, after, field } = line;
  return (
    <div className="flex min-w-0 flex-wrap items-center gap-x-2 gap-y-1">
      <span className="text-muted sm:min-w-24">
        <bdi>{label}</bdi>
      </span>{" "}
      {before !== undefined && (
        <>
          <span className="sr-only">from </span>
          <Shown text={before} className="bg-hover text-muted" />
          <ArrowRight className="size-3.5! text-muted" />
          <span className="sr-only"> to </span>
        </>
      )}
      <Shown text={after} className={before === undefined ? "bg-hover" : "bg-accent-soft text-accent-ink"} />
      {field && entry.version !== undefined && (
        <RestoreButton
          target={{ entry: entry.id, value: { fields: [field], version: entry.version } }}
          what={`the earlier value of “${isolate(label)}”`}
          explanation={`The value will be ${before ? `“${isolate(before.length > 200 ? `${before.slice(0, 200)}…` : before)}”` : "empty"} again. History will show this as your change.`}
        />
      )}
    </div>
  );
}

function Shown({ text, className }: { text: string | undefined; className: string }): ReactNode {
  if (!text) return <span className="text-muted italic">empty</span>;
  return <bdi className={`min-w-0 rounded px-1.5 whitespace-pre-wrap ${className}`}>{text}</bdi>;
}
