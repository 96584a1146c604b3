import { CircleAlert, X } from "lucide-react";
import type { ReactNode } from "react";
import { Avatar } from "@/components/ui/avatar";
import { Button } from "@/components/ui/button";
import type { NotAdded } from "@/lib/crew/add-crew";
import type { Crew } from "@/lib/crew/crew";
import { listOf } from "@/lib/resources/words";
import type { Choice } from "@/lib/rows/choices";

interface ChosenPeopleProps {
  crew: Crew;
  people: readonly Choice[];
  refusals: NotAdded["refusals"];
  onRemove: (person: string) => void;
}

/** Who is about to be added, each with what they hold already and with their own refusals. */
export function ChosenPeople({ crew, people, refusals, onRemove }: ChosenPeopleProps): ReactNode {
  if (people.length === 0) return null;
  const heldBy = (person: string): string[] =>
    (crew.members.find(({ id }) => id === person)?.assignments ?? []).flatMap(({ role, standing }) =>
      role && standing !== "ended" ? role.name : [],
    );

  return (
    <ul aria-label="People to add" className="-mt-2 divide-y rounded-lg border">
      {people.map(({ value, label, detail }) => (
        <li key={value} aria-label={label} className="py-1 pr-1 pl-2.5">
          <div className="flex items-center gap-2">
            <Avatar name={label} />
            <bdi className="truncate font-medium">{label}</bdi>
            <span className="flex-1 truncate text-xs text-muted">
              {heldBy(value).length > 0 ? `Already ${listOf(heldBy(value))}` : detail}
            </span>
            <Button variant="ghost" size="smallIcon" aria-label={`Leave out ${label}`} onClick={() => onRemove(value)}>
              <X />
            </Button>
          </div>
          {refusals
            .filter(({ person }) => person === value)
            .map(({ role, message, isInvitation }) => (
              <p key={role} role="alert" className="flex gap-1.5 pr-2 pb-1 pl-8 text-xs text-danger-ink">
                <CircleAlert className="mt-px size-3.5" />
                <span>
                  <strong className="font-medium">
                    {isInvitation
                      ? "Not invited."
                      : `Not as ${crew.roles.find(({ key }) => key === role)?.name ?? role}.`}
                  </strong>{" "}
                  {message}
                </span>
              </p>
            ))}
        </li>
      ))}
    </ul>
  );
}
