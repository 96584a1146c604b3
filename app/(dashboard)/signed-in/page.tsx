import type { ReactNode } from "react";
import { DeadEnd } from "@/components/shell/dead-end";
import { signedInActor } from "@/lib/entry/dashboard/sign-in/current-actor";

export default async function SignedInPage(): Promise<ReactNode> {
  await signedInActor();
  return (
    <DeadEnd code="Welcome back" title="You are signed in again">
      Close this tab to go back to what you were typing.
    </DeadEnd>
  );
}
