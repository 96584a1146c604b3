import clsx from "clsx";
import { CalendarClock, CircleOff, CornerLeftUp, Hourglass } from "lucide-react";
import type { ReactNode } from "react";
import { WhyIcon } from "@/components/access/why-link";
import { ThroughGroup } from "@/components/assignment/through-group";
import { SelectRow } from "@/components/bulk/select-box";
import { FieldValue } from "@/components/row/field-value";
import { useTimeZone } from "@/components/shell/time-zone";
import { Link } from "@/components/ui/link";
import { CARD } from "@/components/ui/section";
import { routes } from "@/lib/base/routes";
import { type Crew, type CrewAssignment, type CrewMember, standingOf, STANDINGS } from "@/lib/domain/assignments/crew";
import { daysBetween, periodInWords } from "@/lib/domain/assignments/days";
import type { ListedCrew } from "@/lib/domain/assignments/load-crew";
import { isFile } from "@/lib/model/resources/resource";
import { isEmpty } from "@/lib/model/resources/value";
import { valueText } from "@/lib/model/resources/value-text";
import { AssignmentMenu } from "./assignment-menu";
import { MemberName } from "./member-name";
import { RoleMenu } from "./role-menu";
import type { Held, OnTask } from "./task";

const TITLES = { current: "On the crew", future: "Starting later", ended: "No longer on the crew" };

const SOON = 7;

export interface CrewListProps extends Pick<ListedCrew, "columns" | "counts"> {
  crew: Crew;
  onTask: OnTask;
}

export function CrewList({ counts, ...props }: CrewListProps): ReactNode {
  const { groups, members: people } = props.crew;
  const parts = [
    { title: "Groups", count: groups.length, members: groups },
    ...STANDINGS.map((standing) => ({
      title: TITLES[standing],
      count: counts[standing],
      members: people.filter((member) => standingOf(member) === standing),
    })),
  ];
  return (
    <div className="grid grid-cols-1 gap-4">
      {parts.map(
        ({ title, count, members }) =>
          members.length > 0 && (
            <section key={title} aria-label={title} className={CARD}>
              <h2 className="flex h-9 items-center gap-2 rounded-t-lg bg-sunken px-3 text-xs font-medium sm:px-4">
                {title} <span className="text-muted">{count?.toLocaleString("en")}</span>
              </h2>
              <ul>
                {members.map((member) => (
                  <Member key={member.id} member={member} {...props} />
                ))}
              </ul>
            </section>
          ),
      )}
    </div>
  );
}

type MemberProps = Omit<CrewListProps, "counts"> & { member: CrewMember };

function Member(props: MemberProps): ReactNode {
  const { crew, member } = props;
  return (
    <li
      aria-label={member.name}
      className="grid grid-cols-1 items-start gap-x-4 border-t py-2 pr-2 pl-3 last:rounded-b-lg has-checked:bg-accent-soft sm:pl-4 lg:grid-cols-[minmax(0,1fr)_minmax(0,2.6fr)]"
    >
      <div className="flex min-w-0 items-center gap-1">
        {crew.bulk &&
          (member.isGroup ? (
            <span className="w-6.5" />
          ) : (
            <SelectRow id={member.id} title={member.name} className="-ml-2.5 size-9" />
          ))}
        <div className="min-w-0 flex-1">
          <MemberName member={member} />
        </div>
        {(crew.mayInspect || member.isSelf) && !member.isGroup && (
          <WhyIcon
            query={{ person: member.id, resource: "projects", row: crew.project.id }}
            label={`Why: the access of ${member.name}`}
          />
        )}
      </div>
      <div className={crew.bulk ? "max-lg:pl-7.5 sm:max-lg:pl-18" : "max-lg:pl-10.5"}>
        {member.assignments.map((assignment) => (
          <Line key={assignment.id} assignment={assignment} {...props} />
        ))}
      </div>
    </li>
  );
}

function Line({ columns, ...props }: MemberProps & Held): ReactNode {
  const { crew, assignment } = props;
  const context = { titles: crew.titles, timeZone: useTimeZone() };
  const filled = crew.fields.filter(({ key }) => columns.includes(key) && !isEmpty(assignment.values[key]));
  const days = {
    firstDay: columns.includes("from") ? assignment.firstDay : undefined,
    lastDay: columns.includes("until") ? assignment.lastDay : undefined,
  };
  return (
    <div className="grid min-h-9 grid-cols-[minmax(0,1fr)_2.25rem] items-start gap-x-2">
      <div className="flex min-h-9 flex-wrap items-center gap-x-3 py-0.5 sm:grid sm:grid-cols-[11rem_minmax(0,1fr)_auto]">
        {columns.includes("role") && <RoleMenu {...props} />}
        <div className="col-start-2 flex max-w-full min-w-0 flex-wrap items-center gap-x-3 text-muted">
          <ThroughGroup group={assignment.group} />
          <Source assignment={assignment} />
          <Period assignment={{ ...assignment, ...days }} today={crew.today} />
        </div>
        <div className="flex flex-wrap gap-x-3 wrap-anywhere sm:max-w-56 sm:justify-end">
          {filled.map((field) => (
            <span key={field.key}>
              <span className="text-muted">{field.label}</span>{" "}
              {isFile(field) ? (
                <FieldValue field={field} value={assignment.values[field.key]} {...context} />
              ) : (
                valueText(field, assignment.values[field.key], context)
              )}
            </span>
          ))}
        </div>
      </div>
      <AssignmentMenu {...props} />
    </div>
  );
}

function Period({ assignment, today }: { assignment: CrewAssignment; today: string }): ReactNode {
  const { standing, lastDay, firstDay, inheritedFrom, group } = assignment;
  const isPlain = standing === "current" && !firstDay && !lastDay;
  if ((inheritedFrom ?? group) && isPlain) return null;
  const endsSoon = standing === "current" && lastDay && daysBetween(today, lastDay) < SOON;
  const Icon = { current: endsSoon ? Hourglass : undefined, future: CalendarClock, ended: CircleOff }[standing];
  return (
    <span className={clsx("flex items-center gap-1.5", endsSoon && "text-warning-ink", isPlain && "max-sm:hidden")}>
      {Icon && <Icon className="size-3.5" />}
      {periodInWords(assignment, today)}
    </span>
  );
}

function Source({ assignment: { inheritedFrom: project } }: { assignment: CrewAssignment }): ReactNode {
  if (!project) return null;
  const name = <bdi>{project.name}</bdi>;
  return (
    <span className="flex min-w-0 items-center gap-1.5">
      <CornerLeftUp className="size-3.5" />
      <span title={project.name} className="truncate leading-6">
        Through{" "}
        {project.visible ? (
          <Link href={routes.crew(project.id)} className="link">
            {name}
          </Link>
        ) : (
          name
        )}
      </span>
    </span>
  );
}
