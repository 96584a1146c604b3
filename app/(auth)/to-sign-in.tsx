import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { routes } from "@/lib/base/routes";

/** Under a form. */
export function BackToSignIn(): ReactNode {
  return (
    <LinkButton variant="ghost" href={routes.signIn()} className="mt-2 w-full">
      Back to sign in
    </LinkButton>
  );
}

/** The only way on, from a page with no form. */
export function GoToSignIn(): ReactNode {
  return (
    <LinkButton href={routes.signIn()} className="w-full">
      Go to sign in
    </LinkButton>
  );
}
