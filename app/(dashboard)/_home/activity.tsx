import type { ReactNode } from "react";
import { EntryItem } from "@/components/audit/entry-item";
import { LinkButton } from "@/components/ui/button";
import { CARD, Section } from "@/components/ui/section";
import { routes } from "@/lib/base/routes";
import { formatDay, formatTime } from "@/lib/base/time/format";
import type { StaffHome } from "@/lib/entry/dashboard/home/staff";
import type { HistoryEntry } from "@/lib/tools/history/history";
import { ChangesByDay, PeopleByRole } from "./charts";

interface Moment {
  now: string;
  timeZone: string;
}

export function Activity({ home, ...moment }: { home: StaffHome } & Moment): ReactNode {
  const { recent, byRole, byDay } = home;
  return (
    <div className="grid grid-cols-1 items-start gap-8 xl:grid-cols-[3fr_2fr]">
      <div className="grid grid-cols-1 gap-8 empty:hidden">
        {recent && recent.length > 0 && <RecentChanges entries={recent} {...moment} />}
      </div>
      <div className="grid grid-cols-1 gap-8 empty:hidden">
        {byRole.length > 0 && <PeopleByRole counts={byRole} />}
        {byDay && <ChangesByDay counts={byDay} />}
      </div>
    </div>
  );
}

function RecentChanges({ entries, now, timeZone }: { entries: HistoryEntry[] } & Moment): ReactNode {
  const dayOf = (moment: string): string => formatDay(moment, timeZone);
  const whenOf = (at: string): string => (dayOf(at) === dayOf(now) ? formatTime(at, timeZone) : dayOf(at));
  return (
    <Section
      title="Recent changes"
      actions={
        <LinkButton href={routes.audit()} variant="ghost" size="sm">
          Open the audit log
        </LinkButton>
      }
    >
      <ol className={`${CARD} divide-y`}>
        {entries.map((entry) => (
          <EntryItem
            key={entry.id}
            entry={entry}
            when={entry.at ? whenOf(entry.at) : undefined}
            columns={["time", "project", "reason"]}
          />
        ))}
      </ol>
    </Section>
  );
}
