import { Lock, CalendarX, Ellipsis, Eye, History, Pencil, Trash2, UserMinus } from "lucide-react";
import { type ReactNode, useRef, useTransition } from "react";
import { Button } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { UNREACHABLE } from "@/components/ui/unreachable";
import { startViewingAs } from "@/components/view-as/start";
import { routes } from "@/lib/base/routes";
import { type Crew, heldHere, mayEnd } from "@/lib/domain/assignments/crew";
import { groupInWords } from "@/lib/domain/groups/named-group";
import { isolate } from "@/lib/model/resources/isolate";
import { inSentence, listOf } from "@/lib/model/resources/words";
import { endRoles } from "./actions";
import { keptWithout, report, type Held, type OnTask, type Task } from "./task";

export function AssignmentMenu({ crew, member, assignment, onTask }: Held & { crew: Crew; onTask: OnTask }): ReactNode {
  const trigger = useRef<HTMLButtonElement>(null);
  const [pending, startTransition] = useTransition();
  const { editable, removable, outranked } = assignment;
  const held = heldHere(member);
  const mayTakeOff = held.includes(assignment) && held.every(mayEnd);
  const added = crew.fields.filter(({ key }) => editable.includes(key)).map(({ label }) => inSentence(label));
  const terms = [
    ...(editable.includes("from") || editable.includes("until") ? ["dates"] : []),
    ...(added.length > 1 ? ["details"] : added),
  ];
  const mayViewAs =
    crew.mayViewAs &&
    assignment.standing === "current" &&
    member.visible &&
    !member.isGroup &&
    !member.isSelf &&
    !member.deactivated;
  const hasHistory = crew.hasHistory && !assignment.inheritedFrom;
  if (terms.length === 0 && !removable && !mayViewAs && !hasHistory && !outranked) return null;

  const open = (task: Task): void => startTransition(() => onTask(task, trigger.current));

  function takeOff(): void {
    // Someone who takes themselves off could not undo it, so they are asked first.
    if (member.isSelf) return open({ kind: "end", member });
    startTransition(async () => {
      const result = await endRoles({ project: crew.project.id, of: member.id }).catch(() => UNREACHABLE);
      const kept = result.ok ? await keptWithout(held) : undefined;
      report(
        result,
        kept
          ? `The roles that ${isolate(member.name)} was given here have ended.`
          : `${isolate(member.name)} is off the crew.`,
        kept,
      );
    });
  }

  const label = `Actions for ${member.name}${assignment.role ? ` as ${assignment.role.name}` : ""}${assignment.group ? ` through ${groupInWords(assignment.group)}` : ""}`;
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
          <Eye /> View as {isolate(member.name)}
        </MenuItem>
      )}
      {hasHistory && (
        <MenuItem asChild>
          <Link href={routes.history("assignments", assignment.id)}>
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
          <CalendarX /> <Explained label="End this role…">Their other roles stay</Explained>
        </MenuItem>
      )}
      {mayTakeOff && (
        <MenuItem onSelect={() => open({ kind: "end", member })}>
          <CalendarX /> <Explained label="End access…">Choose their last day</Explained>
        </MenuItem>
      )}
      {terms.length > 0 && (mayTakeOff || removable) && <MenuSeparator />}
      {mayTakeOff && (
        <MenuItem danger onSelect={takeOff}>
          <UserMinus /> <Explained label="Take off the crew">Now, and keep it on record</Explained>
        </MenuItem>
      )}
      {removable && (
        <MenuItem danger onSelect={() => open({ kind: "remove", member, assignment })}>
          <Trash2 /> <Explained label="Remove this role…">If it was given by mistake</Explained>
        </MenuItem>
      )}
      {outranked && (
        <MenuItem disabled>
          <Lock /> <Explained label="You cannot change this role">{outranked}</Explained>
        </MenuItem>
      )}
    </Menu>
  );
}

/** The ways to end something are hard to tell apart by their names. */
function Explained({ label, children }: { label: string; children: string }): ReactNode {
  return (
    <span>
      {label} <span className="block text-xs text-muted">{children}</span>
    </span>
  );
}
