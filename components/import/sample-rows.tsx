import { ArrowRight } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Isolated } from "@/components/ui/isolated";
import { CARD } from "@/components/ui/section";
import type { FieldChange, RowReport, Status } from "@/lib/tools/import/report";

const AT_FIRST = 8;

interface SampleRowsProps {
  label: string;
  rows: RowReport[];
  /** How many rows they are a sample of. */
  total: number;
  children?: ReactNode;
}

export function SampleRows({ label, rows, total, children }: SampleRowsProps): ReactNode {
  const [isUnfolded, setUnfolded] = useState(false);
  const shown = isUnfolded ? rows : rows.slice(0, AT_FIRST);
  return (
    <div className={CARD}>
      <ul aria-label={label} className="divide-y">
        {shown.map((row) => (
          <SampleRow key={row.line} row={row} />
        ))}
      </ul>
      {(shown.length < total || children) && (
        <div className="flex flex-wrap items-center gap-2 rounded-b-lg border-t bg-sunken px-3 py-2">
          <span className="mr-auto text-muted">
            {shown.length < total && `The first ${shown.length} of ${total.toLocaleString("en")}`}
          </span>
          {shown.length < rows.length && (
            <Button size="sm" onClick={() => setUnfolded(true)}>
              Show more
            </Button>
          )}
          {children}
        </div>
      )}
    </div>
  );
}

function SampleRow({ row: { line, title, status, reasons, changes = [] } }: { row: RowReport }): ReactNode {
  const details = status === "created" ? changes.filter(({ after }) => after !== "" && after !== title) : changes;
  return (
    <li className="grid grid-cols-[minmax(0,1fr)_auto] gap-x-4 gap-y-0.5 px-3 py-2.5 wrap-anywhere sm:grid-cols-[13rem_minmax(0,1fr)_auto]">
      <p className="font-medium">
        <bdi>{title}</bdi>
      </p>
      <div className="max-sm:order-last max-sm:col-span-2">
        {reasons.map((reason, index) => (
          <p key={index} className={status === "refused" ? "text-danger-ink" : "text-muted"}>
            <Isolated>{reason}</Isolated>
          </p>
        ))}
        {details.length > 0 && (
          <dl className={status === "created" ? "flex flex-wrap gap-x-4 gap-y-0.5" : "grid gap-0.5"}>
            {details.map((change) => (
              <Change key={change.field} change={change} status={status} />
            ))}
          </dl>
        )}
      </div>
      <p className="text-xs leading-5 text-muted tabular-nums">Line {line.toLocaleString("en")}</p>
    </li>
  );
}

function Change({ change: { label, before, after }, status }: { change: FieldChange; status: Status }): ReactNode {
  const empty = <i className="text-muted">empty</i>;
  return (
    <div>
      <dt className="mr-0.5 inline text-muted">{label}</dt>{" "}
      <dd className="inline">
        {status === "refused" && (
          <>
            <span className="text-muted">stays</span> {before ? <bdi>{before}</bdi> : empty}
            <span className="text-muted">, as stored. In the file:</span>{" "}
          </>
        )}
        {status === "changed" && (
          <>
            {before ? (
              <del className="text-muted">
                <bdi>{before}</bdi>
              </del>
            ) : (
              empty
            )}
            <ArrowRight className="mx-1 inline size-3.5 text-muted" />
            <span className="sr-only"> becomes </span>
          </>
        )}
        {after ? <bdi>{after}</bdi> : empty}
      </dd>
    </div>
  );
}
