import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { RowTabs } from "@/components/audit/row-history";
import { crumbsOfRow } from "@/components/project/crumbs";
import { FieldList } from "@/components/row/field-list";
import { RowActions } from "@/components/row/row-actions";
import { Page } from "@/components/shell/page";
import { Section } from "@/components/ui/section";
import { decodeSegment } from "@/lib/base/path-segment";
import { signedInActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { loadDetail } from "@/lib/rows/detail";

export default async function RecordPage({
  params,
}: {
  params: Promise<{ type: string; row: string }>;
}): Promise<ReactNode> {
  const actor = await signedInActor();
  const { type, row } = await params;
  if (actor.access.policy.resources.get(type)?.builtIn) notFound();
  const detail = (await loadDetail(actor, type, decodeSegment(row))) ?? notFound();

  const crumbs = await crumbsOfRow(actor, detail.resource, detail.row);
  return (
    <Page
      title={detail.title}
      crumbs={crumbs}
      actions={<RowActions detail={detail} afterDelete={crumbs.at(-1)?.href} />}
    >
      <RowTabs access={actor.access} resource={type} row={detail.row} />
      <Section title="Details" className="max-w-3xl">
        <FieldList detail={detail} />
      </Section>
    </Page>
  );
}
