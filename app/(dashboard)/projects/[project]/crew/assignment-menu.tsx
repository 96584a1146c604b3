import { CalendarX, Ellipsis, Eye, History, Pencil, Trash2, UserMinus } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useRef, useTransition } from "react";
import { UNREACHABLE } from "@/components/project/announce";
import { Button } from "@/components/ui/button";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { startViewingAs } from "@/components/view-as/start";
import { type Crew, heldHere, mayEnd } from "@/lib/crew/crew";
import { inSentence, listOf } from "@/lib/resources/words";
import { routes } from "@/lib/routes";
import { endRoles } from "./actions";
import { type Held, keptAccess, report, type Task } from "./task";

/** `from` gets the focus back when the task is over. */
export type OnTask = (task: Task, from: HTMLElement | null) => void;

export function AssignmentMenu({ crew, member, assignment, onTask }: Held & { crew: Crew; onTask: OnTask }): ReactNode {
  const trigger = useRef<HTMLButtonElement>(null);
  const [pending, startTransition] = useTransition();
  const { editable, removable } = assignment;
  const held = heldHere(member);
  const mayTakeOff = held.includes(assignment) && held.every(mayEnd);
  const added = crew.fields.filter(({ key }) => editable.includes(key)).map(({ label }) => inSentence(label));
  const terms = [
    ...(editable.includes("from") || editable.includes("until") ? ["dates"] : []),
    ...(added.length > 1 ? ["details"] : added),
  ];
  const mayViewAs =
    crew.mayViewAs && assignment.standing === "current" && member.visible && !member.isSelf && !member.deactivated;
  const hasHistory = crew.hasHistory && !assignment.inheritedFrom;
  if (terms.length === 0 && !removable && !mayViewAs && !hasHistory) return null;

  const open = (task: Task): void => onTask(task, trigger.current);

  function takeOff(): void {
    // Someone who takes themselves off could not undo it, so they are asked first.
    if (member.isSelf) return open({ kind: "end", member });
    startTransition(async () => {
      const result = await endRoles({ project: crew.project.id, of: member.id }).catch(() => UNREACHABLE);
      const kept = keptAccess(member);
      report(result, kept ? `${member.name}’s roles here have ended.` : `${member.name} is off the crew.`, kept);
    });
  }

  const label = `Actions for ${member.name}${assignment.role ? ` as ${assignment.role.name}` : ""}`;
  return (
    <Menu
      trigger={
        <Button ref={trigger} variant="ghost" size="icon" className="sm:mt-0.5" aria-label={label} pending={pending}>
          <Ellipsis />
        </Button>
      }
    >
      {mayViewAs && (
        <MenuItem
          onSelect={() => startTransition(() => startViewingAs(member.id, routes.row("projects", crew.project.id)))}
        >
          <Eye /> View as {member.name}
        </MenuItem>
      )}
      {hasHistory && (
        <MenuItem asChild>
          <Link href={routes.history("assignments", assignment.id)} prefetch={false}>
            <History /> History
          </Link>
        </MenuItem>
      )}
      {terms.length > 0 && (
        <MenuItem onSelect={() => open({ kind: "terms", member, assignment })}>
          <Pencil /> Change {listOf(terms)}…
        </MenuItem>
      )}
      {held.length > 1 && mayEnd(assignment) && (
        <MenuItem onSelect={() => open({ kind: "end", member, assignment })}>
          <CalendarX /> End this role…
        </MenuItem>
      )}
      {mayTakeOff && (
        <MenuItem onSelect={() => open({ kind: "end", member })}>
          <CalendarX /> End access…
        </MenuItem>
      )}
      {terms.length > 0 && (mayTakeOff || removable) && <MenuSeparator />}
      {mayTakeOff && (
        <MenuItem danger onSelect={takeOff}>
          <UserMinus /> Take off the crew
        </MenuItem>
      )}
      {removable && (
        <MenuItem danger onSelect={() => open({ kind: "remove", member, assignment })}>
          <Trash2 /> Remove this role…
        </MenuItem>
      )}
    </Menu>
  );
}
