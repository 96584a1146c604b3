import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Page } from "@/components/shell/page";
import { EmptyState } from "@/components/ui/empty-state";
import { resourceOf } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import { formLacksProject, listedResource, publicForm } from "@/lib/entry/dashboard/public/public-resources";
import { currentVisitor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { INDEX_CRUMB } from "../../crumbs";
import { WaysOn } from "../../ways-on";
import { VisitorForm } from "./visitor-form";

export default async function PublicFormPage({
  params,
}: {
  params: Promise<{ resource: string }>;
}): Promise<ReactNode> {
  const visitor = await currentVisitor();
  const key = (await params).resource;
  const start = await publicForm(visitor, key);
  if (!start) {
    if (!(await formLacksProject(visitor, key))) notFound();
    return (
      <Page narrow title={`New ${resourceOf(visitor.access.policy, key).singular}`} crumbs={[INDEX_CRUMB]}>
        <EmptyState title="This form is not open yet" action={<WaysOn />}>
          What you send here goes to a project, and no project is open to visitors.
        </EmptyState>
      </Page>
    );
  }
  const listed = listedResource(visitor.access, key);
  const list = listed && { label: listed.label, href: routes.publicList(key) };
  return (
    <Page narrow title={`New ${start.form.singular}`} crumbs={list ? [INDEX_CRUMB, list] : [INDEX_CRUMB]}>
      <VisitorForm start={start} back={list?.href ?? routes.publicIndex} />
    </Page>
  );
}
