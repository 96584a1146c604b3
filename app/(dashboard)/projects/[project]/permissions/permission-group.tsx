import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import { type ReactNode, useState } from "react";
import { WhyIcon } from "@/components/access/why-link";
import type { AccessParams } from "@/lib/base/routes";
import type { PermissionRow, Permissions } from "@/lib/domain/overrides/permissions";
import { capitalize } from "@/lib/model/resources/words";
import { PermissionToggle } from "./permission-toggle";
import { keyOf, type MakeWish } from "./use-wishes";

interface PermissionGroupProps {
  project: string;
  group: Permissions["groups"][number];
  roles: Permissions["roles"];
  /** The one role that a phone shows. */
  chosen: string | undefined;
  onlyChanged: boolean;
  /** Whatever a filter finds is shown, folded or not. */
  isFiltered: boolean;
  makeWish: MakeWish;
}

/** One resource: its actions, each over the fields that stand out and a way to open the rest. */
export function PermissionGroup({
  project,
  group,
  roles,
  chosen,
  onlyChanged,
  isFiltered,
  makeWish,
}: PermissionGroupProps): ReactNode {
  const [opened, setOpened] = useState<readonly string[]>([]);
  const isShown = (row: PermissionRow): boolean => isFiltered || !row.folded || opened.includes(row.action);
  const canOpen = (row: PermissionRow): boolean =>
    !isFiltered && row.field === null && group.rows.some(({ action, folded }) => folded && action === row.action);
  const isOnPhone = ({ cells }: PermissionRow): boolean =>
    !onlyChanged || cells.some((cell, column) => cell.changed && roles[column]?.key === chosen);
  const toggle = (action: string): void =>
    setOpened(opened.includes(action) ? opened.filter((each) => each !== action) : [...opened, action]);
  const questionOf = ({ resource, action, field }: PermissionRow): AccessParams => {
    const isAboutProject = resource === "projects" || resource === "access" || action === "create";
    return { resource, action, field, row: isAboutProject ? project : null };
  };

  return (
    <tbody className={clsx(!group.rows.some(isOnPhone) && "max-md:hidden")}>
      <tr>
        <th scope="rowgroup" colSpan={roles.length + 1} className="border-t px-3 pt-4 pb-1.5 font-semibold">
          <span className="sticky left-3">{group.label}</span>
        </th>
      </tr>
      {group.rows.filter(isShown).map((row) => (
        <tr key={keyOf(row)} className={clsx("*:bg-page hover:*:bg-sunken", !isOnPhone(row) && "max-md:hidden")}>
          <th scope="row" className="left-0 z-1 rounded-bl-lg px-3 font-normal md:sticky">
            <div
              className={clsx(
                "flex min-h-10 items-center gap-1 md:min-h-8",
                row.field && !isFiltered && "ml-1 border-l pl-3",
              )}
            >
              {/* A filter may leave out the action that a field stands under. */}
              <span className="wrap-anywhere">{isFiltered ? capitalize(row.phrase) : row.label}</span>
              <span className="md:opacity-0 md:focus-within:opacity-100 md:[tr:hover_&]:opacity-100">
                <WhyIcon query={questionOf(row)} label={`Why: ${row.phrase}`} />
              </span>
              {canOpen(row) && (
                <button
                  type="button"
                  aria-label={`Fields: ${row.phrase}`}
                  aria-expanded={opened.includes(row.action)}
                  onClick={() => toggle(row.action)}
                  className="group ml-auto flex h-7 shrink-0 items-center gap-0.5 rounded-md px-1.5 text-xs text-muted hover:bg-hover hover:text-ink"
                >
                  <span className="max-md:hidden">Fields</span>
                  <ChevronDown className="size-3.5 group-aria-expanded:rotate-180" />
                </button>
              )}
            </div>
          </th>
          {row.cells.map((cell, column) => (
            <td
              key={column}
              className={clsx("px-1 max-md:rounded-br-lg", roles[column]?.key !== chosen && "max-md:hidden")}
            >
              <PermissionToggle
                cell={cell}
                role={roles[column]?.name ?? ""}
                phrase={row.phrase}
                question={questionOf(row)}
                onWish={(wish) => makeWish(row, column, wish)}
              />
            </td>
          ))}
        </tr>
      ))}
    </tbody>
  );
}
