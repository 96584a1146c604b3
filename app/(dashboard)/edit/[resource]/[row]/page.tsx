import { forbidden, notFound, redirect } from "next/navigation";
import type { ReactNode } from "react";
import { crumbsOfRow } from "@/components/project/crumbs";
import { Page } from "@/components/shell/page";
import { decodeSegment } from "@/lib/base/path-segment";
import { routes } from "@/lib/base/routes";
import { signedInActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { hasForm } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import { getEditForm } from "@/lib/rows/form";
import { getRow } from "@/lib/rows/get";
import { pageOf } from "@/lib/rows/page-of";
import { titlesOf } from "@/lib/rows/titles";
import { EditRow } from "./edit-row";

interface EditRowPageProps {
  params: Promise<{ resource: string; row: string }>;
}

export default async function EditRowPage({ params }: EditRowPageProps): Promise<ReactNode> {
  const actor = await signedInActor();
  const named = await params;
  const resource = actor.access.policy.resources.get(named.resource);
  const row = await getRow(actor, named.resource, decodeSegment(named.row));
  if (!resource || !row) notFound();
  if (resource.key === "roles") redirect(routes.row("roles", row));
  if (!hasForm(resource)) notFound();
  const form = await getEditForm(actor, resource, row.id);
  if (!form?.fields.some(({ type }) => type !== "data")) forbidden();

  const back = pageOf(resource.key, row);
  const list = resource.key === "assignments" ? [] : [{ label: resource.label, href: routes.list(resource.key) }];
  const above = resource.builtIn ? list : await crumbsOfRow(actor, resource, row);
  return (
    <Page narrow title={`Edit ${resource.singular}`} crumbs={[...above, { label: titleOf(resource, row), href: back }]}>
      <EditRow form={form} titles={await titlesOf(actor, form.fields, [row])} back={back} />
    </Page>
  );
}
