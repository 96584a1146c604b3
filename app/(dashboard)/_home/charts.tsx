import type { ReactNode } from "react";
import { hue } from "@/components/ui/hue";
import { Link } from "@/components/ui/link";
import { CARD, Section } from "@/components/ui/section";
import { routes } from "@/lib/base/routes";
import { formatDate } from "@/lib/base/time/format";
import { CHARTED_DAYS, type Count, type StaffHome } from "@/lib/entry/dashboard/home/staff";

const FULL = new Intl.NumberFormat("en");
const COMPACT = new Intl.NumberFormat("en", { notation: "compact" });

export function PeopleByRole({ counts }: { counts: StaffHome["byRole"] }): ReactNode {
  const most = Math.max(...counts.map(({ count }) => count));
  return (
    <Section title="People by role">
      <div className={`${CARD} px-4 py-3`}>
        <table className="w-full">
          <thead className="sr-only">
            <tr>
              <th scope="col">Role</th>
              <th scope="col">People</th>
            </tr>
          </thead>
          <tbody>
            {counts.map(({ role, ...count }) => (
              <tr key={role.key}>
                <th scope="row" className="w-36 max-w-36 truncate py-1 pr-3 text-left font-normal">
                  {role.name}
                </th>
                <td>
                  <span className="flex items-center gap-2">
                    <span
                      className="h-3 min-w-1 rounded-r-sm hue-solid"
                      style={{ ...hue(role.key, role.color), width: `${(count.count / most) * 80}%` }}
                    />
                    {figure(count)}
                  </span>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Section>
  );
}

/** Each column is a link to that day's entries, named by its day and its figure. */
export function ChangesByDay({ counts }: { counts: NonNullable<StaffHome["byDay"]> }): ReactNode {
  const most = Math.max(1, ...counts.map(({ count }) => count));
  return (
    <Section title="Changes by day" actions={<span className="text-xs text-muted">Last {CHARTED_DAYS} days</span>}>
      <div className={`${CARD} px-2 pt-4 pb-3 sm:px-4`}>
        <ol className="flex h-36 border-b border-line-strong">
          {counts.map(({ day, ...count }) => {
            const label = `${formatDate(day)}: ${figure(count)} ${count.count === 1 ? "change" : "changes"}`;
            return (
              <li key={day} className="min-w-0 flex-1">
                <Link
                  href={routes.audit({ from: day, to: day })}
                  aria-label={label}
                  title={label}
                  className="flex h-full flex-col items-center justify-end rounded-t px-0.5 hover:bg-hover sm:px-1"
                >
                  {count.count > 0 && <span className="text-[11px] text-muted">{figure(count, COMPACT)}</span>}
                  <span
                    className="w-full rounded-t-sm bg-accent"
                    style={{ height: `${(count.count / most) * 85}%`, minHeight: count.count > 0 ? 2 : 0 }}
                  />
                </Link>
              </li>
            );
          })}
        </ol>
        <p aria-hidden className="mt-1.5 flex justify-between text-xs text-muted">
          <span>{counts[0] && formatDate(counts[0].day)}</span>
          <span>Today</span>
        </p>
      </div>
    </Section>
  );
}

function figure({ count, isCapped }: Count, format = FULL): string {
  return format.format(count) + (isCapped ? "+" : "");
}
