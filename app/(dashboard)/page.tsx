import { DoorOpen } from "lucide-react";
import type { ReactNode } from "react";
import { ApplicantList } from "@/components/newcomers/applicant-list";
import { InvitationList } from "@/components/newcomers/invitation-list";
import { ComingUp } from "@/components/row/coming-up";
import { Page } from "@/components/shell/page";
import { EmptyState } from "@/components/ui/empty-state";
import { signedInActor } from "@/lib/auth/current-actor";
import { listMyProjects } from "@/lib/home/my-projects";
import { listNextSteps } from "@/lib/home/next-steps";
import { loadStaffHome } from "@/lib/home/staff";
import { listUpcoming } from "@/lib/home/upcoming";
import { listInvitations } from "@/lib/invitations/list-invitations";
import { listApplicants } from "@/lib/registration/applicants";
import { MyProjects } from "./_home/my-projects";
import { NextSteps } from "./_home/next-steps";
import { Staff } from "./_home/staff";

export default async function HomePage(): Promise<ReactNode> {
  const actor = await signedInActor();
  const [steps, upcoming, projects, staff, invitations, applicants] = await Promise.all([
    listNextSteps(actor),
    listUpcoming(actor),
    listMyProjects(actor),
    loadStaffHome(actor),
    listInvitations(actor),
    listApplicants(actor),
  ]);
  const { clock, policy } = actor.access;
  const { timeZone } = policy.settings;
  const hasProjects = projects.cards.length > 0;
  const hasUpcoming = upcoming !== null && (hasProjects || upcoming.length > 0);

  return (
    <Page title="Home">
      <div className="grid grid-cols-1 gap-8">
        {steps.length > 0 && <NextSteps steps={steps} />}
        {(hasUpcoming || hasProjects) && (
          <div className="flex flex-col gap-8 xl:flex-row">
            {hasUpcoming && <ComingUp items={upcoming} clock={clock} timeZone={timeZone} />}
            {hasProjects && <MyProjects {...projects} timeZone={timeZone} />}
          </div>
        )}
        <ApplicantList applicants={applicants} />
        <InvitationList {...invitations} />
        {staff && <Staff home={staff} now={clock.now} timeZone={timeZone} />}
        {steps.length === 0 &&
          !hasUpcoming &&
          !hasProjects &&
          !staff &&
          applicants.length + invitations.total === 0 && (
            <EmptyState icon={<DoorOpen />} title="You are not on any project">
              When someone adds you to a crew, the project and what is coming up will appear here.
            </EmptyState>
          )}
      </div>
    </Page>
  );
}
