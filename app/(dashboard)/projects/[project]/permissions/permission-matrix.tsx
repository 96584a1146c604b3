"use client";

import clsx from "clsx";
import { KeyRound } from "lucide-react";
import { type ReactNode, useState } from "react";
import { RoleDot } from "@/components/ui/badge";
import { EmptyState } from "@/components/ui/empty-state";
import { Checkbox, SearchInput, Select } from "@/components/ui/inputs";
import { Pager } from "@/components/ui/pager";
import { CARD, Section } from "@/components/ui/section";
import { useAddress } from "@/components/ui/use-address";
import type { PermissionRow, Permissions, PermissionsQuery } from "@/lib/domain/overrides/permissions";
import { Legend } from "./mark";
import { PartChooser } from "./part-chooser";
import { PermissionGroup } from "./permission-group";
import { useQueryState } from "./use-query-state";
import { useWishes } from "./use-wishes";

export function PermissionMatrix(permissions: Permissions): ReactNode {
  const { roles, paging } = permissions;
  const address = useAddress<keyof PermissionsQuery>();
  const [groups, makeWish] = useWishes(permissions);
  const [query, setQuery] = useState("");
  const [isTicked, setTicked] = useState(false);
  const onlyChanged = paging?.onlyChanged ?? isTicked;
  const [linked, setChosen] = useQueryState("role");
  const [first] = useState(() => firstRole(permissions));

  const changes = groups.flatMap(({ rows }) =>
    rows.flatMap(({ cells }) => roles.filter((_, column) => cells[column]?.changed)),
  );
  const isNarrowed = onlyChanged && changes.length > 0;
  const offered = isNarrowed ? roles.filter((role) => changes.includes(role)) : roles;
  const chosen = [linked, first].find((wanted) => offered.some(({ key }) => key === wanted)) ?? offered[0]?.key;
  const words = paging?.q ?? query.trim().toLowerCase();
  const matches = (row: PermissionRow): boolean =>
    row.phrase.toLowerCase().includes(words) && (!onlyChanged || row.cells.some((cell) => cell.changed));
  const found = groups
    .map((group) => ({ ...group, rows: group.rows.filter(matches) }))
    .filter(({ rows }) => rows.length);
  const who = roles.length > 0 && paging ? "Each of these roles" : "Every role";
  // A later page may start among the fields of an action, so there each row says it all.
  const isFiltered = onlyChanged || words !== "" || (paging?.rows.pages ?? 1) > 1;

  if (roles.length === 0 && !paging) {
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
      {paging && <PartChooser paging={paging} address={address} />}
      <div className={clsx("mb-3 flex flex-wrap items-center gap-x-4 gap-y-2", paging && "md:hidden")}>
        <Select
          aria-label="Role"
          className={clsx("w-full md:hidden", roles.length === 0 && "hidden")}
          value={chosen}
          onChange={(event) => setChosen(event.target.value)}
        >
          {offered.map(({ key, name }) => (
            <option key={key} value={key}>
              {isNarrowed ? `${name} (${changes.filter((role) => role.key === key).length})` : name}
            </option>
          ))}
        </Select>
        {!paging && (
          <>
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
              onChange={(event) => setTicked(event.target.checked)}
            />
            <Legend />
          </>
        )}
      </div>
      {roles.length === 0 && address.params.roles ? (
        <EmptyState title="No role matches">Try another part of its name.</EmptyState>
      ) : found.length === 0 ? (
        <EmptyState title={words ? "No permission matches" : "Nothing is changed here"}>
          {words ? "Try another word, such as the name of a field." : `${who} can do what it can by default.`}
        </EmptyState>
      ) : (
        <div
          aria-busy={address.pending}
          className={clsx(
            CARD,
            "relative transition-opacity delay-100 aria-busy:opacity-50 md:max-h-[calc(100dvh-6rem)] md:scroll-pt-12 md:overflow-auto",
          )}
        >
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
                {...{ group, roles, chosen, onlyChanged, isFiltered, makeWish }}
              />
            ))}
          </table>
        </div>
      )}
      {paging && (
        <div className="mt-3 empty:hidden">
          <Pager label="Permissions" {...paging.rows} onTurn={(page) => address.change({ page: String(page) })} />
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
