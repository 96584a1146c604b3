import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { FieldList } from "@/components/row/field-list";
import { Page } from "@/components/shell/page";
import { decodeSegment } from "@/lib/base/path-segment";
import { routes } from "@/lib/base/routes";
import { listedResource } from "@/lib/entry/dashboard/public/public-resources";
import { currentVisitor } from "@/lib/entry/dashboard/sign-in/current-actor";
import type { Field } from "@/lib/model/resources/resource";
import { isEmpty, textsOf } from "@/lib/model/resources/value";
import { loadDetail } from "@/lib/rows/detail";
import { INDEX_CRUMB } from "../../../crumbs";

export default async function PublicRowPage({
  params,
}: {
  params: Promise<{ resource: string; row: string }>;
}): Promise<ReactNode> {
  const visitor = await currentVisitor();
  const named = await params;
  const { key, label, title } = listedResource(visitor.access, named.resource) ?? notFound();
  const detail = (await loadDetail(visitor, key, decodeSegment(named.row))) ?? notFound();
  // A visitor fills nothing in, so a line tells them nothing if it is empty or refers only to what is not public.
  const saysSomething = ({ key, to }: Field): boolean =>
    to ? textsOf(detail.row[key]).some((id) => detail.display.titles[id]) : !isEmpty(detail.row[key]);
  const fields = detail.fields.filter((field) => ![title, "key"].includes(field.key) && saysSomething(field));
  return (
    <Page title={detail.title} crumbs={[INDEX_CRUMB, { label, href: routes.publicList(key) }]}>
      {fields.length > 0 ? (
        <FieldList detail={{ ...detail, fields }} />
      ) : (
        <p className="text-muted">There are no further details.</p>
      )}
    </Page>
  );
}
