import type { ReactNode } from "react";
import { SignOut } from "@/components/shell/sign-out";
import { Link } from "@/components/ui/link";
import { routes } from "@/lib/base/routes";
import { currentSession } from "@/lib/entry/dashboard/sign-in/current-actor";

/** A link may be opened in a browser in which someone is signed in. The second step has its own way out. */
export async function SignedInBar(): Promise<ReactNode> {
  const session = await currentSession();
  if (session?.stage !== "in") return null;
  return (
    <div className="flex max-w-full items-center gap-1">
      <p className="min-w-0 text-center wrap-anywhere text-muted">
        Signed in as{" "}
        <Link href={routes.home} className="link">
          <bdi>{String(session.holder.access.person?.name)}</bdi>
        </Link>
      </p>
      <SignOut />
    </div>
  );
}
