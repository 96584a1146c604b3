import clsx from "clsx";
import type { ReactNode } from "react";
import { RoleMenu } from "@/components/role/role-menu";
import { FieldValue } from "@/components/row/field-value";
import { isFigure } from "@/components/table/is-figure";
import { SortHeader } from "@/components/table/row-table";
import { Avatar } from "@/components/ui/avatar";
import { Badge, RoleBadge, RoleDot } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { Cell, HeaderCell, Table } from "@/components/ui/table";
import { BUILT_IN_ROLES, EVERYONE, isAssignable } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import type { Holders } from "@/lib/domain/roles/holders";
import type { VisibleRole } from "@/lib/domain/roles/visible-roles";
import { type Field, fieldOf } from "@/lib/model/resources/resource";
import { quantity } from "@/lib/model/resources/words";
import type { Listing } from "@/lib/rows/listing/load-listing";

interface RoleTableProps {
  label: string;
  listing: Listing;
  roles: readonly VisibleRole[];
  /** Every role that the person may see, for those that these include. */
  all: readonly VisibleRole[];
  holders: Map<string, Holders> | null;
}

/** The chosen columns stand between what a role includes and who holds it, which are not fields to choose. */
export function RoleTable({ label, listing, roles, all, holders }: RoleTableProps): ReactNode {
  const { result, params } = listing;
  if (!result.ok) return null;
  const columns = result.columns.filter(({ key }) => key !== "description");
  const name = fieldOf(listing.resource, "name");
  const hasIncludes = roles.some(({ row }) => "includes" in row);
  const hasMenu = roles.some(({ isDetailed, mayDelete }) => isDetailed || mayDelete);
  const header = { listing, path: routes.list("roles") };
  // A phone has room for the rank only if it scrolls sideways, which is left for when columns were asked for.
  const onPhone = params.columns ? undefined : "max-sm:hidden";
  const valueOf = (id: string, field: Field): ReactNode => (
    <FieldValue field={field} value={result.items.find((row) => row.id === id)?.[field.key]} {...result.display} />
  );
  return (
    <Table aria-label={label}>
      <thead>
        <tr>
          {name ? <SortHeader {...header} field={name} /> : <HeaderCell>Role</HeaderCell>}
          {hasIncludes && <HeaderCell className="w-48 max-lg:hidden">Includes</HeaderCell>}
          {columns.map((field) => (
            <SortHeader {...header} key={field.key} field={field} className={clsx("w-20", onPhone)} />
          ))}
          {holders && <HeaderCell className="w-24 sm:w-52 sm:pl-8">Holders</HeaderCell>}
          {hasMenu && (
            <HeaderCell className="w-11">
              <span className="sr-only">Actions</span>
            </HeaderCell>
          )}
        </tr>
      </thead>
      <tbody>
        {roles.map(({ row, isDetailed, mayCopy, mayDelete }) => (
          <tr key={row.id} className="hover:bg-sunken">
            <NameCell role={{ row, isDetailed }} isDescribed={columns.length < result.columns.length} />
            {hasIncludes && (
              <Cell className="max-w-48 max-lg:hidden">
                <div className="flex flex-wrap gap-1">
                  {all
                    .filter((other) => row.includes?.includes(other.row.key))
                    .map((other) => (
                      <RoleBadge key={other.row.key} role={other.row} />
                    ))}
                </div>
              </Cell>
            )}
            {columns.map((field) => (
              <Cell
                key={field.key}
                className={clsx("max-w-60 truncate text-muted", isFigure(field) && "text-right", onPhone)}
              >
                {(field.key !== "rank" || isAssignable(row.key)) && valueOf(row.id, field)}
              </Cell>
            ))}
            {holders && (
              <Cell className="text-muted sm:pl-8">
                {isDetailed && <HolderCount role={row.key} holders={holders.get(row.key)} />}
              </Cell>
            )}
            {hasMenu && (
              <Cell className="px-0!">
                <RoleMenu
                  role={{ id: row.id, key: row.key, name: row.name, version: row.version }}
                  mayCopy={mayCopy}
                  mayCompare={isDetailed}
                  mayDelete={mayDelete}
                />
              </Cell>
            )}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

interface NameCellProps {
  role: Pick<VisibleRole, "row" | "isDetailed">;
  isDescribed: boolean;
}

function NameCell({ role: { row, isDetailed }, isDescribed }: NameCellProps): ReactNode {
  return (
    <Cell className="relative min-w-48 py-2">
      <div className="flex flex-wrap items-center gap-x-2">
        <RoleDot role={row} />
        <Link
          href={routes.row("roles", row)}
          className="max-w-[calc(100%-1rem)] font-medium wrap-anywhere after:absolute after:inset-0"
        >
          <bdi>{row.name}</bdi>
        </Link>
        {isDetailed && BUILT_IN_ROLES.includes(row.key) && <Badge>Built in</Badge>}
        {row.creator && <Badge tone="accent">For a project’s creator</Badge>}
      </div>
      {isDescribed && row.description && (
        <p className={clsx("pl-4 wrap-anywhere text-muted", isDetailed && "line-clamp-2")}>
          <bdi>{row.description}</bdi>
        </p>
      )}
    </Cell>
  );
}

function HolderCount({ role, holders }: { role: string; holders?: Holders }): ReactNode {
  if (!isAssignable(role)) return role === EVERYONE ? "The whole internet" : "Every account";
  if (!holders) return "Nobody";
  const count = quantity(holders.count, "person", "people");
  return (
    <span className="flex items-center justify-between gap-2 whitespace-nowrap sm:pr-2">
      {holders.list ? (
        <Link href={holders.list} className="quiet-link leading-6">
          {count}
        </Link>
      ) : (
        count
      )}
      <span className="flex gap-0.5 max-sm:hidden">
        {holders.people.map(({ id, name }) => (
          <Link key={id} href={routes.row("people", id)} aria-label={name} title={name} className="flex rounded-full">
            <Avatar name={name} />
          </Link>
        ))}
      </span>
    </span>
  );
}
