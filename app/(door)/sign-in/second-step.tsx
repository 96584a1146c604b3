import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { hasPassword } from "@/lib/auth/confirm-identity";
import type { Session } from "@/lib/auth/sessions";
import { mayEnrolUnasked } from "@/lib/auth/two-step/enrol";
import { DoorCard } from "../door-card";
import { startAgain } from "./actions";
import { CodeForm } from "./code-form";
import { RequiredEnrolment } from "./required-enrolment";

/** For a session that gives no access yet. */
export async function SecondStep({ session, next }: { session: Session; next: string }): Promise<ReactNode> {
  const leave = (
    <form action={startAgain} className="mt-2 grid">
      <input type="hidden" name="next" value={next} />
      <Button type="submit" variant="ghost">
        {session.stage === "code" ? "Start again" : "Sign out"}
      </Button>
    </form>
  );
  if (session.stage === "code") {
    return (
      <DoorCard title="Two-step sign-in" description="Enter the six digits that your authenticator app shows.">
        <CodeForm next={next} />
        {leave}
      </DoorCard>
    );
  }
  const asksPassword = !mayEnrolUnasked(session) && (await hasPassword(session.holder.db, session.person));
  return (
    <DoorCard
      title="Set up two-step sign-in"
      description="One of your roles requires a code from an authenticator app."
    >
      <RequiredEnrolment asksPassword={asksPassword} next={next} />
      {leave}
    </DoorCard>
  );
}
