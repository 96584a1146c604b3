import type { ReactNode } from "react";
import { Tabs } from "@/components/ui/tabs";
import type { Access } from "@/lib/access/access";
import { routes } from "@/lib/base/routes";
import { hasHistory, type HistorySubject } from "@/lib/domain/audit/access";

interface RowTabsProps {
  access: Access;
  resource: string;
  row: HistorySubject & { key: string | null };
  onHistory?: boolean;
}

/** The tabs of a row's page. Someone who may not see its history gets none. */
export function RowTabs({ access, resource, row, onHistory = false }: RowTabsProps): ReactNode {
  if (!hasHistory(access, resource, row)) return null;
  const tabs = [
    { label: "Overview", href: routes.row(resource, row), current: !onHistory },
    { label: "History", href: routes.history(resource, row), current: onHistory },
  ];
  return <Tabs label="Sections" tabs={tabs} />;
}
