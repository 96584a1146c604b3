import type { ReactNode } from "react";
import { SignOut } from "@/components/shell/sign-out";
import { TimeZoneProvider } from "@/components/shell/time-zone";
import { UntilReady } from "@/components/shell/until-ready";
import { LinkButton } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { Logo } from "@/components/ui/logo";
import { routes } from "@/lib/base/routes";
import { currentVisitor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { hasSessionCookie } from "@/lib/entry/dashboard/sign-in/session-cookie";

export default async function PublicLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { name, timeZone } = (await currentVisitor()).access.policy.settings;
  const hasSession = await hasSessionCookie();
  return (
    <TimeZoneProvider timeZone={timeZone}>
      <header className="border-b bg-sunken">
        <div className="mx-auto flex h-14 max-w-4xl items-center justify-between gap-4 px-4 sm:px-8">
          <Link href={routes.publicIndex} className="flex min-w-0 items-center gap-2 font-semibold">
            <Logo />
            <bdi className="truncate">{name}</bdi>
          </Link>
          <div className="flex shrink-0 items-center gap-3">
            {hasSession && <p className="text-muted max-sm:sr-only">You see these pages as any visitor does.</p>}
            <LinkButton href={hasSession ? routes.home : routes.signIn()}>
              {hasSession ? "Dashboard" : "Sign in"}
            </LinkButton>
            {hasSession && <SignOut />}
          </div>
        </div>
      </header>
      <main className="mx-auto max-w-4xl sm:pt-3">
        <UntilReady>{children}</UntilReady>
      </main>
    </TimeZoneProvider>
  );
}
