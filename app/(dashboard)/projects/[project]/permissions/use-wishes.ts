import { startTransition, useOptimistic } from "react";
import { announce } from "@/components/project/announce";
import { UNREACHABLE } from "@/components/ui/unreachable";
import type { PermissionCell, PermissionRow, Permissions, Wish } from "@/lib/domain/overrides/permissions";
import { changePermission, undoPermission } from "./actions";

export type MakeWish = (row: PermissionRow, column: number, wish: Wish) => void;

export function keyOf({ resource, action, field }: PermissionRow): string {
  return `${resource} ${action} ${field}`;
}

/** The matrix with each click shown at once, until the server's answer replaces the guess. */
export function useWishes({ project, roles, groups }: Permissions): [Permissions["groups"], MakeWish] {
  const [shown, show] = useOptimistic(groups, (current, [key, column, wish]: [string, number, Wish]) =>
    current.map((group) => ({
      ...group,
      rows: group.rows.map((row) =>
        keyOf(row) === key
          ? { ...row, cells: row.cells.map((cell, index) => (index === column ? guess(cell, wish) : cell)) }
          : row,
      ),
    })),
  );

  const makeWish: MakeWish = (row, column, wish) =>
    startTransition(async () => {
      show([keyOf(row), column, wish]);
      const { resource, action, field } = row;
      const click = { project: project.id, role: roles[column]?.key ?? "", resource, action, field, wish };
      const result = await changePermission(click).catch(() => UNREACHABLE);
      announce(result, {
        message: result.message,
        description: result.ok ? result.impact : undefined,
        undo: undoPermission,
      });
    });
  return [shown, makeWish];
}

function guess({ state, changed }: PermissionCell, wish: Wish): PermissionCell {
  if (wish === "reset") return { state: changed?.resetsTo ?? state, notes: [] };
  return { state: wish === "remove" ? "off" : "allowed", notes: [], changed: changed ? undefined : { on: null } };
}
