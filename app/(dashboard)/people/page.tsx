import type { ReactNode } from "react";
import { ImportButton } from "@/components/import/import-button";
import { ImportTeamHint } from "@/components/import/import-team-hint";
import { ApplicantList } from "@/components/newcomers/applicant-list";
import { InvitationList } from "@/components/newcomers/invitation-list";
import { InviteDialog } from "@/components/newcomers/invite-dialog";
import { LetInCard } from "@/components/newcomers/let-in-card";
import { Page } from "@/components/shell/page";
import { AddButton } from "@/components/table/add-button";
import { ListView } from "@/components/table/list-view";
import { usableResource } from "@/components/table/usable-resource";
import { Avatar } from "@/components/ui/avatar";
import { Badge } from "@/components/ui/badge";
import { routes } from "@/lib/base/routes";
import { listInvitations } from "@/lib/domain/invitations/list-invitations";
import { listApplicants } from "@/lib/domain/people/registration/applicants";
import { workspaceRolesToOffer } from "@/lib/domain/roles/giving";
import { signedInActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { findNotLetIn } from "@/lib/entry/dashboard/without-account";
import { titleOf } from "@/lib/model/resources/title";
import { photoOf } from "@/lib/rows/files/photo";
import { loadListing } from "@/lib/rows/listing/load-listing";
import type { SearchParams } from "@/lib/rows/listing/params";
import { mayAdd } from "@/lib/rows/may-add";

export default async function PeoplePage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await signedInActor();
  const resource = usableResource(actor, "people", "built-in");
  const [listing, mayAddPerson, invitations, applicants, notLetIn] = await Promise.all([
    loadListing(actor, resource, await searchParams),
    mayAdd(actor, resource),
    listInvitations(actor),
    listApplicants(actor),
    findNotLetIn(actor),
  ]);
  const addHref = mayAddPerson ? routes.create("people") : undefined;
  const roles = workspaceRolesToOffer(actor);
  return (
    <Page
      title={resource.label}
      actions={
        <>
          <ImportButton actor={actor} resource={resource} />
          {roles.length > 0 && <InviteDialog roles={roles} />}
          {addHref && <AddButton href={addHref} singular={resource.singular} />}
        </>
      }
    >
      <ApplicantList applicants={applicants} className="mb-8" />
      {notLetIn && <LetInCard {...notLetIn} className="mb-5" />}
      <ListView
        listing={listing}
        path={routes.list("people")}
        addHref={addHref}
        lead={(row, link) => (
          <div className="flex items-center gap-2.5">
            <Avatar name={titleOf(resource, row)} photo={photoOf(row)} />
            {link}
            {row.active === false && <Badge tone="warning">Deactivated</Badge>}
          </div>
        )}
      />
      {addHref && <ImportTeamHint listing={listing} />}
      <InvitationList {...invitations} className="mt-8" />
    </Page>
  );
}
