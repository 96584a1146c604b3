import clsx from "clsx";
import { ArrowDown, ArrowUp } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { SelectPage, SelectRow } from "@/components/bulk/select-box";
import { FieldValue } from "@/components/row/field-value";
import { LinkPending } from "@/components/ui/link-pending";
import { Cell, HeaderCell, Table } from "@/components/ui/table";
import type { Row } from "@/lib/access/stored-row";
import { type Field, isEmpty } from "@/lib/resources/resource";
import { titleOf } from "@/lib/resources/title";
import { capitalize } from "@/lib/resources/words";
import { routes } from "@/lib/routes";
import type { ListedRows, Listing } from "@/lib/rows/listing/load-listing";
import { listHref } from "@/lib/rows/listing/params";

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
  const { resource, bulk } = listing;
  const titleField = resource.fields.find(({ key }) => key === resource.title);
  return (
    <Table aria-label={resource.label} className="max-sm:block sm:[&_td:first-child+th]:pl-1">
      <thead className="max-sm:hidden">
        <tr>
          {bulk && (
            <td className="w-10 bg-sunken p-0">
              <SelectPage className="h-9 w-10 pl-1" />
            </td>
          )}
          {titleField ? (
            <SortHeader field={titleField} listing={listing} path={path} />
          ) : (
            <HeaderCell>{capitalize(resource.singular)}</HeaderCell>
          )}
          {rows.columns.map((field) => (
            <SortHeader key={field.key} field={field} listing={listing} path={path} />
          ))}
        </tr>
      </thead>
      <tbody className="max-sm:block">
        {rows.items.map((row) => (
          <tr
            key={row.id}
            className="relative hover:bg-sunken has-checked:bg-accent-soft max-sm:grid max-sm:grid-cols-1 max-sm:gap-1 max-sm:p-3 max-sm:first:border-t-0!"
          >
            {bulk && (
              <td className="top-0 right-0 p-0 max-sm:absolute">
                <SelectRow id={row.id} title={titleOf(resource, row)} className="size-12 sm:h-11 sm:w-10 sm:pl-1" />
              </td>
            )}
            <th
              scope="row"
              className={clsx("font-medium sm:h-11 sm:max-w-96 sm:min-w-44 sm:px-3", bulk && "max-sm:pr-9")}
            >
              {lead(
                row,
                <Link
                  href={(rows.display.isPublic ? routes.publicRow : routes.row)(resource.key, row)}
                  prefetch={false}
                  className="block truncate leading-6 after:absolute after:inset-0"
                >
                  <bdi>{titleOf(resource, row)}</bdi>
                  <LinkPending />
                </Link>,
              )}
            </th>
            {rows.columns.map((field) => (
              <Cell
                key={field.key}
                data-label={field.label}
                className={clsx(
                  "max-sm:h-auto max-sm:grid-cols-[7rem_minmax(0,1fr)] max-sm:items-baseline max-sm:gap-2 max-sm:p-0 max-sm:before:truncate max-sm:before:text-muted max-sm:before:content-[attr(data-label)]",
                  isEmpty(row[field.key]) ? "max-sm:hidden" : "max-sm:grid",
                  isFigure(field) && "sm:text-right",
                )}
              >
                <div
                  className={clsx(
                    "leading-6 **:whitespace-nowrap",
                    field.type === "choices" ? "sm:max-w-72" : "truncate sm:max-w-60",
                    field.type === "longText" && "*:truncate",
                    isFigure(field) && "sm:ml-auto",
                  )}
                >
                  <FieldValue field={field} value={row[field.key]} {...rows.display} />
                </div>
              </Cell>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

function SortHeader({ field, listing, path }: { field: Field; listing: Listing; path: string }): ReactNode {
  const [isUp, isDown] = [listing.sort === field.key, listing.sort === `-${field.key}`];
  return (
    <HeaderCell
      aria-sort={isUp ? "ascending" : isDown ? "descending" : undefined}
      className={clsx(isFigure(field) && "text-right")}
    >
      <Link
        href={listHref(path, listing.params, { sort: isUp ? `-${field.key}` : field.key })}
        prefetch={false}
        scroll={false}
        className={clsx("inline-flex h-7 min-w-6 items-center gap-1 hover:text-ink", (isUp || isDown) && "text-ink")}
      >
        {field.label}
        {isUp && <ArrowUp className="size-3" />}
        {isDown && <ArrowDown className="size-3" />}
        <LinkPending />
      </Link>
    </HeaderCell>
  );
}

function isFigure({ type }: Field): boolean {
  return type === "number" || type === "money";
}
