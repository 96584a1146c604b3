"use client";

import clsx from "clsx";
import { EqualNot } from "lucide-react";
import type { ReactNode } from "react";
import { StateMark } from "@/components/role/state-mark";
import { RoleBadge, type RoleLook } from "@/components/ui/badge";
import { Checkbox } from "@/components/ui/inputs";
import { Link } from "@/components/ui/link";
import { Pager } from "@/components/ui/pager";
import { Section } from "@/components/ui/section";
import { Cell, HeaderCell, Table } from "@/components/ui/table";
import { useAddress } from "@/components/ui/use-address";
import { routes } from "@/lib/base/routes";
import type { PagePlace } from "@/lib/base/take-page";
import type { Compared, ComparedGroup, Side } from "@/lib/domain/roles/compare-roles";
import { quantity } from "@/lib/model/resources/words";

interface ComparisonProps {
  pair: (RoleLook & { id: string })[];
  /** The rows of this page. */
  groups: ComparedGroup[];
  place: PagePlace;
  /** How many rows differ, on all the pages. */
  differences: number;
}

export function Comparison({ pair, groups, place, differences }: ComparisonProps): ReactNode {
  const { params, change } = useAddress<"differences" | "page">();
  const onlyDifferences = params.differences === "yes";
  // The server filters too. Doing it here as well shows the answer at once.
  const shown = groups
    .map(({ title, rows }) => ({ title, rows: rows.filter(({ differs }) => differs || !onlyDifferences) }))
    .filter(({ rows }) => rows.length > 0);
  return (
    <Section
      title={differences === 0 ? "No differences" : quantity(differences, "difference")}
      actions={
        <Checkbox
          label="Show only differences"
          checked={onlyDifferences}
          onChange={({ target }) => change({ differences: target.checked ? "yes" : "", page: "" })}
        />
      }
    >
      <div className="mb-3 empty:hidden">
        <Pager label="Permissions" {...place} onTurn={(page) => change({ page: String(page) })} />
      </div>
      <Table
        aria-label="Comparison"
        className="table-fixed max-sm:block max-sm:*:block max-sm:[&_tr]:grid max-sm:[&_tr]:grid-cols-2"
      >
        <thead>
          <tr>
            <HeaderCell className="w-[28%] max-sm:sr-only">What</HeaderCell>
            {pair.map((role, index) => (
              <HeaderCell key={index} className="content-center">
                <Link href={routes.row("roles", role)}>
                  <RoleBadge role={role} />
                </Link>
              </HeaderCell>
            ))}
          </tr>
        </thead>
        {shown.map(({ title, rows }) => (
          <tbody key={title}>
            <tr>
              <th
                scope="rowgroup"
                colSpan={3}
                className="col-span-full px-3 pt-3 pb-1.5 text-xs font-medium text-muted"
              >
                {title}
              </th>
            </tr>
            {rows.map((row) => (
              <ComparedRow key={row.label} {...row} />
            ))}
          </tbody>
        ))}
      </Table>
    </Section>
  );
}

function ComparedRow({ label, sides, differs }: Compared): ReactNode {
  return (
    <tr className={clsx("align-top", differs ? "bg-accent-soft/50" : "text-muted")}>
      <th scope="row" className={clsx("col-span-full px-3 pt-2 sm:pb-2", differs ? "font-medium" : "font-normal")}>
        <span className="flex justify-between gap-2">
          {label}
          {differs && (
            <EqualNot role="img" aria-label="Differs" aria-hidden={false} className="mt-0.5 text-accent-ink" />
          )}
        </span>
      </th>
      {sides.map((side, index) => (
        <Cell key={index} className="h-auto! py-2 wrap-anywhere">
          <Answer {...side} />
        </Cell>
      ))}
    </tr>
  );
}

function Answer({ kind, lines }: Side): ReactNode {
  return (
    <div className="flex gap-2">
      {kind && (
        <span className="mt-0.5">
          <StateMark mark={kind === "off" ? "none" : kind} />
        </span>
      )}
      <div className="min-w-0">
        {lines.length === 0 ? (
          <p className="text-muted">No</p>
        ) : (
          lines.map((line, index) => (
            <p key={index}>
              <bdi>{line}</bdi>
            </p>
          ))
        )}
      </div>
    </div>
  );
}
