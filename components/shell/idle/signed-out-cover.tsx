import { Dialog } from "radix-ui";
import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button-class";
import { routes } from "@/lib/base/routes";

/** Hides the page and keeps it. Signing in happens in another tab, so that single sign-on and a code work too. */
export function SignedOutCover(): ReactNode {
  return (
    <Dialog.Root open>
      <Dialog.Portal>
        <Dialog.Content className="fixed inset-0 z-60 grid content-center justify-items-center bg-sunken px-6 text-center outline-none">
          <Dialog.Title className="text-xl font-semibold tracking-tight">You have been signed out</Dialog.Title>
          <Dialog.Description className="mt-2 mb-5 max-w-sm text-balance text-muted">
            What you typed is still here. Sign in again in a new tab, and this one carries on where you left off.
          </Dialog.Description>
          <a
            href={routes.signIn(routes.signedIn)}
            target="_blank"
            autoFocus
            className={buttonClass({ variant: "primary" })}
          >
            Sign in again
          </a>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
