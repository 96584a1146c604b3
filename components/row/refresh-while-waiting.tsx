import type { ReactNode } from "react";
import { RefreshSoon } from "@/components/ui/refresh-soon";
import type { Resource } from "@/lib/model/resources/resource";
import type { Row } from "@/lib/model/resources/value";

/** A page that reloaded for ever would keep an idle session alive. */
const FOLLOWED_FOR_MS = 60_000;

interface Props {
  resource: Resource;
  rows: readonly Row[];
  now: string;
}

export function RefreshWhileWaiting({ resource, rows, now }: Props): ReactNode {
  const waiting = resource.pages?.refreshWhile;
  const isFresh = ({ updatedAt }: Row): boolean => Date.parse(now) - Date.parse(String(updatedAt)) < FOLLOWED_FOR_MS;
  return (
    waiting &&
    rows.some((row) => waiting.values.includes(row[waiting.field] ?? null) && isFresh(row)) && <RefreshSoon key={now} />
  );
}
