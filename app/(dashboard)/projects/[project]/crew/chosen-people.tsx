import { CircleAlert, X } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { Avatar, GroupAvatar } from "@/components/ui/avatar";
import { Button } from "@/components/ui/button";
import { Select } from "@/components/ui/inputs";
import { Isolated } from "@/components/ui/isolated";
import type { NotAdded } from "@/lib/domain/assignments/add-crew";
import type { Crew } from "@/lib/domain/assignments/crew";
import type { Holder } from "@/lib/domain/groups/giving";
import { listOf } from "@/lib/model/resources/words";
import { findRolesHeld } from "./actions";

/** Someone with a `role` of their own gets that, in place of the ticked ones. */
export type Chosen = Holder & { role?: string };

interface ChosenPeopleProps {
  crew: Crew;
  people: readonly Chosen[];
  /** The names of the ticked roles. */
  ticked: readonly string[];
  refusals: NotAdded["refusals"];
  onRole: (person: string, role?: string) => void;
  onRemove: (person: string) => void;
}

/** Who is about to be added, each with what they hold already and with their own refusals. */
export function ChosenPeople({ crew, people, ticked, refusals, onRole, onRemove }: ChosenPeopleProps): ReactNode {
  if (people.length === 0) return null;
  return (
    <ul aria-label="People to add" className="-mt-2 divide-y rounded-lg border">
      {people.map(({ value, label, detail, isGroup, role: own }) => (
        <li key={value} aria-label={label} className="py-1 pr-1 pl-2.5">
          <div className="flex min-h-9 items-center gap-x-2 max-sm:flex-wrap">
            {isGroup ? <GroupAvatar name={label} /> : <Avatar name={label} />}
            <div className="min-w-0 flex-1">
              <bdi className="block w-fit max-w-full font-medium wrap-anywhere">{label}</bdi>
              <AlreadyHeld project={crew.project.id} person={value} detail={detail} />
            </div>
            {(people.length > 1 || own) && (
              <Select
                aria-label={`Role of ${label}`}
                className="w-full shrink-0 max-sm:order-last max-sm:my-1 max-sm:pl-8 sm:w-52"
                value={own ?? ""}
                onChange={({ target }) => onRole(value, target.value || undefined)}
              >
                <optgroup label="As ticked below">
                  <option value="">{listOf(ticked) || "Role…"}</option>
                </optgroup>
                <optgroup label="A role of their own">
                  {crew.roles.map(({ key, name }) => (
                    <option key={key} value={key}>
                      {name}
                    </option>
                  ))}
                </optgroup>
              </Select>
            )}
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
                  <Isolated>{message}</Isolated>
                </span>
              </p>
            ))}
        </li>
      ))}
    </ul>
  );
}

/** They may stand on another page of the crew, so the server is asked. Without its answer, adding still checks. */
function AlreadyHeld({ project, person, detail }: { project: string; person: string; detail?: string }): ReactNode {
  const [held, setHeld] = useState<string[]>([]);
  useEffect(() => {
    findRolesHeld({ project, person }).then(setHeld, () => setHeld([]));
  }, [project, person]);
  const facts = [detail, held.length > 0 && `Already ${listOf(held)}`];
  return <p className="text-xs wrap-anywhere text-muted">{facts.filter(Boolean).join(" · ")}</p>;
}
