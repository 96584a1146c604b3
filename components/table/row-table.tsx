import clsx from "clsx";
import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactNode } from "react";
import { SelectPage } from "@/components/bulk/select-box";
import { Link } from "@/components/ui/link";
import { HeaderCell, Table } from "@/components/ui/table";
import { routes } from "@/lib/base/routes";
import type { Field, Row } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import { capitalize } from "@/lib/model/resources/words";
import type { ListedRows, Listing } from "@/lib/rows/listing/load-listing";
import { listHref } from "@/lib/rows/listing/params";
import { isFigure } from "./is-figure";
import { RowLink, TableRows } from "./table-rows";

/** Puts what is particular to a resource, such as an avatar, around the link that titles a row. */
export type Lead = (row: Row, link: ReactNode) => ReactNode;

interface RowTableProps {
  listing: Listing;
  rows: ListedRows;
  path: string;
  lead?: Lead;
}

/** On a phone each row folds into a card: its title, then its values with their labels. */
export function RowTable({ listing, rows, path, lead = (_, link) => link }: RowTableProps): ReactNode {
  const { resource } = listing;
  const titleField = resource.fields.find(({ key }) => key === resource.title);
  const { columns, display } = rows;
  const selectable = new Set(rows.selectable);
  const shown = rows.items.map((row) => {
    const [title, href] = [
      titleOf(resource, row),
      (display.isPublic ? routes.publicRow : routes.row)(resource.key, row),
    ];
    const values = columns.map(({ key }) => row[key] ?? null);
    return {
      id: row.id,
      title,
      heading: lead(row, <RowLink href={href} title={title} />),
      values,
      isSelectable: selectable.has(row.id),
    };
  });
  return (
    <Table aria-label={resource.label} className="max-sm:block sm:[&_td:first-child+th]:pl-1">
      <thead className="max-sm:hidden">
        <tr>
          {selectable.size > 0 && (
            <td className="w-10 bg-sunken p-0">
              <SelectPage className="h-9 w-10 pl-1" />
            </td>
          )}
          {titleField ? (
            <SortHeader field={titleField} listing={listing} path={path} />
          ) : (
            <HeaderCell>{capitalize(resource.singular)}</HeaderCell>
          )}
          {columns.map((field) => (
            <SortHeader key={field.key} field={field} listing={listing} path={path} />
          ))}
        </tr>
      </thead>
      <tbody className="max-sm:block">
        <TableRows rows={shown} columns={columns} display={display} />
      </tbody>
    </Table>
  );
}

interface SortHeaderProps {
  field: Field;
  listing: Listing;
  path: string;
  className?: string;
}

export function SortHeader({ field, listing, path, className }: SortHeaderProps): ReactNode {
  const [isUp, isDown] = [listing.sort === field.key, listing.sort === `-${field.key}`];
  return (
    <HeaderCell
      aria-sort={isUp ? "ascending" : isDown ? "descending" : undefined}
      className={clsx(isFigure(field) && "text-right", className)}
    >
      <Link
        href={listHref(path, listing.params, { sort: isUp ? `-${field.key}` : field.key })}
        scroll={false}
        className={clsx("inline-flex h-7 min-w-6 items-center gap-1 hover:text-ink", (isUp || isDown) && "text-ink")}
      >
        {field.label}
        {isUp && <ArrowUp className="size-3" />}
        {isDown && <ArrowDown className="size-3" />}
      </Link>
    </HeaderCell>
  );
}
