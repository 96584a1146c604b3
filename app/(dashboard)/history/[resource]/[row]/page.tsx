import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { historyOrForbidden } from "@/components/audit/history-or-forbidden";
import { Page } from "@/components/shell/page";
import { decodeSegment } from "@/lib/base/path-segment";
import { signedInActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import type { SearchParams } from "@/lib/rows/listing/params";
import { findShownRow } from "@/lib/tools/history/row-history";

interface Props {
  params: Promise<{ resource: string; row: string }>;
  searchParams: Promise<SearchParams>;
}

/** The history of a row that has no History tab, such as an assignment or the settings. */
export default async function HistoryPage({ params, searchParams }: Props): Promise<ReactNode> {
  const actor = await signedInActor();
  const { resource, row: name } = await params;
  const { row, title, shownOn } = (await findShownRow(actor, resource, decodeSegment(name))) ?? notFound();
  const history = await historyOrForbidden(actor, resource, row, searchParams);
  return (
    <Page title={`History of ${title}`} crumbs={shownOn}>
      {history}
    </Page>
  );
}
