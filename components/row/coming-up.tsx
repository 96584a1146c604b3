import { CalendarDays } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { CARD, Section } from "@/components/ui/section";
import { routes } from "@/lib/base/routes";
import { formatDate, zoneName } from "@/lib/base/time/format";
import { isUnderWay, type Upcoming, whenOf } from "@/lib/entry/dashboard/home/upcoming";
import type { Clock } from "@/lib/model/conditions/evaluate";
import { capitalize } from "@/lib/model/resources/words";

interface ComingUpProps {
  items: Upcoming[];
  clock: Clock;
  timeZone: string;
}

export function ComingUp({ items, clock, timeZone }: ComingUpProps): ReactNode {
  return (
    <Section
      title="Coming up"
      className="max-w-3xl xl:flex-3"
      actions={<span className="text-xs text-muted">{zoneName(timeZone)}</span>}
    >
      {items.length === 0 ? (
        <EmptyState icon={<CalendarDays />} title="Nothing is coming up">
          Anything with a future date will appear here.
        </EmptyState>
      ) : (
        <ol className={`${CARD} divide-y overflow-hidden`}>
          {items.map((item) => (
            <li key={item.id} className="relative flex gap-3.5 px-4 py-3 hover:bg-sunken">
              <CalendarLeaf day={item.day} isToday={item.day === clock.today} />
              <div className="min-w-0 flex-1 wrap-anywhere">
                <p className="flex items-center gap-2">
                  <Link
                    href={routes.row(item.resource, item.id)}
                    className="truncate font-medium after:absolute after:inset-0"
                  >
                    <bdi>{item.title}</bdi>
                  </Link>
                  {isUnderWay(item, clock) && <Badge tone="success">Under way</Badge>}
                </p>
                <p className="flex flex-col gap-x-2 sm:flex-row sm:flex-wrap">
                  <time dateTime={item.start}>{whenOf(item, clock, timeZone)}</time>
                  {item.details.map(({ label, text }) => (
                    <span
                      key={label}
                      className="line-clamp-2 sm:before:mr-2 sm:before:text-muted sm:before:content-['·']"
                    >
                      <span className="sr-only">{label}: </span>
                      <bdi>{text}</bdi>
                    </span>
                  ))}
                </p>
                <p className="mt-0.5 truncate text-xs text-muted">
                  {[capitalize(item.kind), item.project].filter(Boolean).join(" · ")}
                </p>
              </div>
            </li>
          ))}
        </ol>
      )}
    </Section>
  );
}

function CalendarLeaf({ day, isToday }: { day: string; isToday: boolean }): ReactNode {
  const [date, month] = formatDate(day).split(" ");
  return (
    <p
      className={`grid size-11 shrink-0 content-center justify-items-center rounded-lg ${isToday ? "bg-accent-soft text-accent-ink" : "bg-hover"}`}
    >
      <span className="text-base leading-5 font-semibold">{date}</span>{" "}
      <span className="text-[10px] leading-3 font-medium tracking-wide uppercase">{month}</span>
    </p>
  );
}
