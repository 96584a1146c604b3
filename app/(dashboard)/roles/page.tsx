import { Columns2, Plus, Shield } from "lucide-react";
import { forbidden } from "next/navigation";
import type { ReactNode } from "react";
import { Page } from "@/components/shell/page";
import { LinkButton } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Section } from "@/components/ui/section";
import { holdsAnything, mayEver } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { signedInActor } from "@/lib/auth/current-actor";
import { holdersOf } from "@/lib/roles/holders";
import { visibleRoles } from "@/lib/roles/visible-roles";
import { routes } from "@/lib/routes";
import { RoleList } from "./role-list";

const FACES = 3;

const SCOPES = [
  { scope: "workspace", title: "Workspace roles", description: "They hold everywhere, on every project." },
  {
    scope: "project",
    title: "Project roles",
    description: "They hold on the project where they are given, and on those below it.",
  },
] as const;

export default async function RolesPage(): Promise<ReactNode> {
  const actor = await signedInActor();
  const resource = resourceOf(actor.access.policy, "roles");
  if (!holdsAnything(actor.access, resource)) forbidden();

  const roles = await visibleRoles(actor);
  const detailed = roles.filter(({ isDetailed }) => isDetailed);
  const holders =
    detailed.length > 0
      ? await holdersOf(
          actor,
          detailed.map(({ row }) => row.key),
          FACES,
        )
      : null;
  const unscoped = roles.filter(({ row }) => !row.scope);
  const mayCreate = mayEver(actor.access, resource, "create");

  return (
    <Page
      title="Roles"
      description={
        detailed.length > 0 ? "What people may see and change, highest rank first." : "The roles that people have here."
      }
      actions={
        <>
          {detailed.length > 1 && (
            <LinkButton href={routes.compareRoles()}>
              <Columns2 /> Compare
            </LinkButton>
          )}
          {mayCreate && (
            <LinkButton variant="primary" href={routes.create("roles")}>
              <Plus /> New role
            </LinkButton>
          )}
        </>
      }
    >
      <div className="grid grid-cols-1 gap-8">
        {SCOPES.map(({ scope, ...heading }) => {
          const some = roles.filter(({ row }) => row.scope === scope);
          if (some.length === 0 && !(mayCreate && detailed.length > 0)) return null;
          return (
            <Section key={scope} {...heading}>
              {some.length > 0 ? (
                <RoleList label={heading.title} roles={some} all={roles} holders={holders} />
              ) : (
                <EmptyState icon={<Shield />} title={`No ${scope} roles yet`}>
                  Make one with New role, and then give it to people.
                </EmptyState>
              )}
            </Section>
          );
        })}
        {unscoped.length > 0 && <RoleList label="Roles" roles={unscoped} all={roles} holders={holders} />}
        {roles.length === 0 && <EmptyState icon={<Shield />} title="There are no roles that you may see" />}
      </div>
    </Page>
  );
}
