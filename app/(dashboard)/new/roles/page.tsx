import { forbidden, notFound } from "next/navigation";
import type { ReactNode } from "react";
import { RoleEditor } from "@/components/role/role-editor";
import { Page } from "@/components/shell/page";
import { routes } from "@/lib/base/routes";
import { newRoleView } from "@/lib/domain/roles/editor-view";
import { roleNamed, visibleRoles } from "@/lib/domain/roles/visible-roles";
import { signedInActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { isolate } from "@/lib/model/resources/isolate";

export default async function NewRolePage({
  searchParams,
}: {
  searchParams: Promise<{ copy?: string | string[] }>;
}): Promise<ReactNode> {
  const actor = await signedInActor();
  const { copy } = await searchParams;
  const roles = await visibleRoles(actor);
  const source = copy === undefined ? undefined : (roleNamed(roles, String(copy)) ?? notFound());
  const view = await newRoleView(actor, roles, source?.row);
  if (!view || source?.mayCopy === false) forbidden();

  return (
    <Page
      title="New role"
      crumbs={[{ label: "Roles", href: routes.list("roles") }]}
      description={source && `It starts as a copy of ${isolate(source.row.name)}, without its holders.`}
    >
      <RoleEditor key={source?.row.id} view={view} />
    </Page>
  );
}
