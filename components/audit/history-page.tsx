import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { crumbsOfRow } from "@/components/project/crumbs";
import { Page } from "@/components/shell/page";
import { Avatar } from "@/components/ui/avatar";
import { resourceOf } from "@/lib/access/policy";
import { decodeSegment } from "@/lib/base/path-segment";
import { titleOf } from "@/lib/model/resources/title";
import type { Actor } from "@/lib/rows/actor";
import { photoOf } from "@/lib/rows/files/photo";
import { getRow } from "@/lib/rows/get";
import type { SearchParams } from "@/lib/rows/listing/params";
import { historyOrForbidden } from "./history-or-forbidden";
import { RowTabs } from "./row-history";

/** The history tab of a person, a role or a record, named by a segment of the address. */
export async function historyPage(
  actor: Actor,
  resourceKey: string,
  segment: string,
  searchParams: Promise<SearchParams>,
): Promise<ReactNode> {
  const row = (await getRow(actor, resourceKey, decodeSegment(segment))) ?? notFound();
  const resource = resourceOf(actor.access.policy, resourceKey);
  const title = titleOf(resource, row);
  const history = await historyOrForbidden(actor, resourceKey, row, searchParams);
  return (
    <Page
      title={title}
      crumbs={await crumbsOfRow(actor, resource, row)}
      icon={resourceKey === "people" && <Avatar name={title} size="lg" photo={photoOf(row)} />}
    >
      <RowTabs access={actor.access} resource={resourceKey} row={row} onHistory />
      {history}
    </Page>
  );
}
