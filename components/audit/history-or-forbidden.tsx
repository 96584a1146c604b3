import { forbidden } from "next/navigation";
import type { ReactNode } from "react";
import { routes } from "@/lib/base/routes";
import type { HistorySubject } from "@/lib/domain/audit/access";
import type { Actor } from "@/lib/rows/actor";
import type { SearchParams } from "@/lib/rows/listing/params";
import { loadRowHistory } from "@/lib/tools/history/row-history";
import { HistoryList } from "./history-list";

/** The content of a history tab, or a 403. A page awaits it, so that this is decided before anything streams. */
export async function historyOrForbidden(
  actor: Actor,
  resource: string,
  row: HistorySubject & { key: string | null },
  searchParams: Promise<SearchParams>,
): Promise<ReactNode> {
  const cursor = [(await searchParams).cursor].flat()[0] || undefined;
  const history = await loadRowHistory(actor, resource, row, cursor);
  if (!history.ok && history.reason === "forbidden") forbidden();
  return (
    <div className="max-w-4xl">
      <HistoryList
        history={history}
        timeZone={actor.access.policy.settings.timeZone}
        path={routes.history(resource, row)}
        params={{ cursor }}
      />
    </div>
  );
}
