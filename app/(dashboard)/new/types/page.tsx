import { forbidden } from "next/navigation";
import type { ReactNode } from "react";
import { Page } from "@/components/shell/page";
import { TypeEditor } from "@/components/type/type-editor";
import { routes } from "@/lib/base/routes";
import { newTypeView } from "@/lib/domain/record-types/editor-view";
import { signedInActor } from "@/lib/entry/dashboard/sign-in/current-actor";

export default async function NewTypePage(): Promise<ReactNode> {
  const view = (await newTypeView(await signedInActor())) ?? forbidden();
  return (
    <Page title="New record type" crumbs={[{ label: "Record types", href: routes.list("types") }]}>
      <TypeEditor view={view} />
    </Page>
  );
}
