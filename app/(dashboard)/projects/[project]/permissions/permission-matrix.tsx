"use client";

import clsx from "clsx";
import { KeyRound } from "lucide-react";
import { type ReactNode, useState } from "react";
import { RoleDot } from "@/components/ui/badge";
import { EmptyState } from "@/components/ui/empty-state";
import { Checkbox, SearchInput, Select } from "@/components/ui/inputs";
import { CARD, Section } from "@/components/ui/section";
import type { PermissionRow, Permissions } from "@/lib/domain/overrides/permissions";
import { Legend } from "./mark";
import { PermissionGroup } from "./permission-group";
import { useQueryState } from "./use-query-state";
import { useWishes } from "./use-wishes";

export function PermissionMatrix(permissions: Permissions): ReactNode {
  const { roles } = permissions;
  const [groups, makeWish] = useWishes(permissions);
  const [query, setQuery] = useState("");
  const [onlyChanged, setOnlyChanged] = useState(false);
  const [linked, setChosen] = useQueryState("role");
  const [first] = useState(() => firstRole(permissions));

  const changes = groups.flatMap(({ rows }) =>
    rows.flatMap(({ cells }) => roles.filter((_, column) => cells[column]?.changed)),
  );
  const isNarrowed = onlyChanged && changes.length > 0;
  const offered = isNarrowed ? roles.filter((role) => changes.includes(role)) : roles;
  const chosen = [linked, first].find((wanted) => offered.some(({ key }) => key === wanted)) ?? offered[0]?.key;
  const words = query.trim().toLowerCase();
  const matches = (row: PermissionRow): boolean =>
    row.phrase.toLowerCase().includes(words) && (!onlyChanged || row.cells.some((cell) => cell.changed));
  const found = groups
    .map((group) => ({ ...group, rows: group.rows.filter(matches) }))
    .filter(({ rows }) => rows.length);

  if (roles.length === 0) {
    return (
      <EmptyState icon={<KeyRound />} title="There are no project roles yet">
        Once there is one, you can change here what it can do on this project.
      </EmptyState>
    );
  }
  return (
    <Section
      title="What each role can do here"
      description="A change holds at once, on this project and those under it. Other projects stay as they are."
    >
      <div className="mb-3 flex flex-wrap items-center gap-x-4 gap-y-2">
        <Select
          aria-label="Role"
          className="w-full md:hidden"
          value={chosen}
          onChange={(event) => setChosen(event.target.value)}
        >
          {offered.map(({ key, name }) => (
            <option key={key} value={key}>
              {isNarrowed ? `${name} (${changes.filter((role) => role.key === key).length})` : name}
            </option>
          ))}
        </Select>
        <SearchInput
          aria-label="Find a permission"
          placeholder="Find a permission"
          className="flex-1 basis-40 md:max-w-64"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        <Checkbox
          label={`Only changes (${changes.length})`}
          checked={onlyChanged}
          onChange={(event) => setOnlyChanged(event.target.checked)}
        />
        <Legend />
      </div>
      {found.length === 0 ? (
        <EmptyState title={words ? "No permission matches" : "Nothing is changed here"}>
          {words ? "Try another word, such as the name of a field." : "Every role can do what it can by default."}
        </EmptyState>
      ) : (
        <div className={clsx(CARD, "relative md:max-h-[calc(100dvh-6rem)] md:scroll-pt-12 md:overflow-auto")}>
          <table aria-label="Permissions" className="w-full border-separate border-spacing-0 text-left">
            <thead>
              <tr className="*:top-0 *:z-10 *:h-11 *:bg-sunken *:px-2 *:font-medium *:first:pl-3 md:*:sticky">
                <th scope="col" className="left-0 z-20! rounded-tl-lg text-muted md:min-w-48 xl:min-w-60">
                  Can…
                </th>
                {roles.map((role) => (
                  <th
                    key={role.key}
                    scope="col"
                    className={clsx(
                      "w-36 leading-4 max-md:rounded-tr-lg md:min-w-22",
                      role.key !== chosen && "max-md:hidden",
                    )}
                  >
                    <span className="flex items-center gap-1.5">
                      <RoleDot role={role} />{" "}
                      <bdi title={role.name} className="line-clamp-2 max-w-32 wrap-break-word">
                        {role.name}
                      </bdi>
                    </span>
                  </th>
                ))}
              </tr>
            </thead>
            {found.map((group) => (
              <PermissionGroup
                key={group.resource}
                project={permissions.project.id}
                {...{ group, roles, chosen, onlyChanged, makeWish }}
                isFiltered={onlyChanged || words !== ""}
              />
            ))}
          </table>
        </div>
      )}
    </Section>
  );
}

/** A phone shows one role, and starts on the highest that the viewer can change. */
function firstRole({ roles, groups }: Permissions): string | undefined {
  const isOpen = (column: number): boolean =>
    groups.some(({ rows }) => rows.some(({ cells }) => !cells[column]?.locked));
  return (roles.find((_, column) => isOpen(column)) ?? roles[0])?.key;
}
