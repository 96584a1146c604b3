import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { usernameOf } from "@/lib/accounts/security-view";
import type { Session } from "@/lib/accounts/session/sessions";
import { mayEnrolUnasked } from "@/lib/accounts/two-step/enrol";
import { DoorCard } from "../door-card";
import { CodeForm } from "./code-form";
import { RequiredEnrolment } from "./required-enrolment";
import { StartAgainForm } from "./start-again-form";

/** For a session that gives no access yet. */
export async function SecondStep({ session, next }: { session: Session; next: string }): Promise<ReactNode> {
  const leave = (
    <StartAgainForm next={next}>
      <Button type="submit" variant="ghost" className="mt-2">
        {session.stage === "code" ? "Start again" : "Sign out"}
      </Button>
    </StartAgainForm>
  );
  if (session.stage === "code") {
    return (
      <DoorCard title="Two-step sign-in" description="Enter the six digits that your authenticator app shows.">
        <CodeForm next={next} />
        {leave}
      </DoorCard>
    );
  }
  const username = mayEnrolUnasked(session) ? null : await usernameOf(session);
  return (
    <DoorCard
      title="Set up two-step sign-in"
      description="One of your roles requires a code from an authenticator app."
    >
      <RequiredEnrolment username={username} next={next} />
      {leave}
    </DoorCard>
  );
}
