import { headers } from "next/headers";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { PATH_HEADER } from "@/lib/accounts/local-path";
import { routes } from "@/lib/base/routes";
import { dashboardPathOf } from "@/lib/entry/dashboard/public/dashboard-path";
import { hasSessionCookie } from "@/lib/entry/dashboard/sign-in/session-cookie";

/** What is closed to visitors may be open to someone with an account, so this leads to the same thing in the dashboard. */
export async function WaysOn(): Promise<ReactNode> {
  const path = dashboardPathOf((await headers()).get(PATH_HEADER));
  const hasSession = await hasSessionCookie();
  return (
    <div className="grid justify-items-center gap-5">
      <div className="flex flex-wrap justify-center gap-2">
        <LinkButton variant="primary" href={hasSession ? path : routes.signIn(path)}>
          {hasSession ? "Try it in the dashboard" : "Sign in and try again"}
        </LinkButton>
        <LinkButton href={routes.publicIndex}>See what is public</LinkButton>
      </div>
      <p className="max-w-sm text-balance text-muted">
        {hasSession
          ? "To open a list or form to visitors, an administrator follows “Public pages” at the foot of its record type."
          : "If you have no account, tell whoever gave you this link."}
      </p>
    </div>
  );
}
