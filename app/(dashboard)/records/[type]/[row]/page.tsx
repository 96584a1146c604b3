import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { crumbsAbove } from "@/components/project/project-page";
import { FieldList } from "@/components/row/field-list";
import { RowActions } from "@/components/row/row-actions";
import { Page } from "@/components/shell/page";
import { Section } from "@/components/ui/section";
import { signedInActor } from "@/lib/auth/current-actor";
import { decodeSegment } from "@/lib/path-segment";
import { loadProjectFrame } from "@/lib/projects/frame";
import { routes } from "@/lib/routes";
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

  const { project } = detail.row;
  const frame = typeof project === "string" ? await loadProjectFrame(actor, project) : null;
  const list = frame ? routes.projectRecords(frame.project, type) : routes.list(type);
  const above = frame
    ? [...crumbsAbove(frame), { label: frame.name, href: routes.row("projects", frame.project) }]
    : [];
  return (
    <Page
      title={detail.title}
      crumbs={[...above, { label: detail.resource.label, href: list }]}
      actions={<RowActions detail={detail} afterDelete={list} />}
    >
      <Section title="Details" className="max-w-3xl">
        <FieldList detail={detail} />
      </Section>
    </Page>
  );
}
