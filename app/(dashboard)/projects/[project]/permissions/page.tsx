import { forbidden } from "next/navigation";
import type { ReactNode } from "react";
import { HistoryLink } from "@/components/audit/history-link";
import { projectOrNotFound, ProjectPage } from "@/components/project/project-page";
import { overridesHistoryHref } from "@/lib/domain/audit/access";
import { loadPermissions } from "@/lib/domain/overrides/load-permissions";
import { signedInActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import type { SearchParams } from "@/lib/rows/listing/params";
import { PermissionMatrix } from "./permission-matrix";

export default async function PermissionsPage({
  params,
  searchParams,
}: {
  params: Promise<{ project: string }>;
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await signedInActor();
  const frame = await projectOrNotFound(actor, (await params).project);
  const query = Object.entries(await searchParams).map(([name, value]) => [name, String(value)]);
  const permissions = await loadPermissions(actor, frame.project.id, Object.fromEntries(query));
  if (!permissions.ok) forbidden();
  const history = overridesHistoryHref(actor.access, frame.project);
  return (
    <ProjectPage frame={frame} tab="permissions">
      <PermissionMatrix {...permissions} />
      {history && (
        <div className="mt-4">
          <HistoryLink href={history} />
        </div>
      )}
    </ProjectPage>
  );
}
