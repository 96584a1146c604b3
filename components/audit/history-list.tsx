import { History as HistoryIcon } from "lucide-react";
import type { ReactNode } from "react";
import { ListFooter } from "@/components/table/list-footer";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { CARD } from "@/components/ui/section";
import { groupBy } from "@/lib/base/group-by";
import { formatDay, formatTime, zoneName } from "@/lib/base/time/format";
import type { Refusal } from "@/lib/model/problems/refusal";
import { quantity } from "@/lib/model/resources/words";
import type { History } from "@/lib/tools/history/history";
import { type AuditParams, chosenColumns } from "@/lib/tools/history/params";
import { EntryItem } from "./entry-item";

interface HistoryListProps {
  history: History | Refusal;
  timeZone: string;
  /** The list's own address, without a query. */
  path: string;
  params: AuditParams;
}

/** One page of entries, day by day. */
export function HistoryList({ history, timeZone, path, params }: HistoryListProps): ReactNode {
  if (!history.ok) {
    return (
      <Notice tone="danger">
        <p>{history.message}</p>
        <Link href={path} className="mt-1 inline-block leading-6 font-medium underline underline-offset-2">
          Show all entries
        </Link>
      </Notice>
    );
  }
  if (history.total === 0) {
    return (
      <EmptyState icon={<HistoryIcon />} title="Nothing has happened yet">
        Each change will be listed here, with who made it.
      </EmptyState>
    );
  }
  const columns = chosenColumns(params);
  const total = `${history.totalCapped ? "More than " : ""}${quantity(history.total, "entry", "entries")}`;
  const days = groupBy(history.items, ({ at }) => (at ? formatDay(at, timeZone) : "Undated"));
  return (
    <>
      <div className="grid grid-cols-1 gap-4">
        {[...days].map(([day, entries]) => (
          <section key={day} aria-label={day} className={CARD}>
            <div className="flex h-9 items-center justify-between gap-3 rounded-t-lg border-b bg-sunken px-3 text-xs sm:px-4">
              <h2 className="font-medium">{day}</h2>
              <p className="truncate text-muted">{zoneName(timeZone)}</p>
            </div>
            <ol className="divide-y">
              {entries.map((entry) => (
                <EntryItem
                  key={entry.id}
                  entry={entry}
                  here={path}
                  columns={columns}
                  when={entry.at ? formatTime(entry.at, timeZone) : undefined}
                />
              ))}
            </ol>
          </section>
        ))}
      </div>
      <ListFooter rows={history} params={params} path={path} total={total} />
    </>
  );
}
