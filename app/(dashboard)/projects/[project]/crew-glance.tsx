import type { ReactNode } from "react";
import { Avatar } from "@/components/ui/avatar";
import { Badge, RoleBadge } from "@/components/ui/badge";
import { LinkButton } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { CARD, Section } from "@/components/ui/section";
import { routes } from "@/lib/base/routes";
import type { PresentCrew } from "@/lib/domain/assignments/present-crew";
import type { Row } from "@/lib/model/resources/value";

const SHOWN = 8;

/** Who is on the project now, highest role first. */
export function CrewGlance({ members: crew, isWhole, project }: PresentCrew & { project: Row }): ReactNode {
  return (
    <Section
      title="Crew"
      actions={
        <LinkButton variant="ghost" size="sm" href={routes.crew(project)}>
          {isWhole && crew.length > SHOWN ? `See all ${crew.length}` : "Open crew"}
        </LinkButton>
      }
    >
      {crew.length === 0 ? (
        <p className={`${CARD} px-4 py-3 text-muted`}>Nobody whom you can see is on this crew now.</p>
      ) : (
        <ul className={`${CARD} divide-y`}>
          {crew.slice(0, SHOWN).map(({ id, name, deactivated, roles }) => (
            <li key={id} className="flex min-h-11 items-center gap-2.5 px-4 py-1.5">
              <Avatar name={name} />
              <Link
                href={routes.row("people", id)}
                dir="auto"
                className="truncate leading-6 font-medium hover:underline"
              >
                {name}
              </Link>
              {deactivated && <Badge>Deactivated</Badge>}
              <span className="ml-auto flex max-w-1/2 shrink-0 flex-wrap justify-end gap-1">
                {roles.map((role) => (
                  <RoleBadge key={role.key} role={role} />
                ))}
              </span>
            </li>
          ))}
        </ul>
      )}
    </Section>
  );
}
