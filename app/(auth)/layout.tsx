import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Logo } from "@/components/ui/logo";
import { SignedInBar } from "./signed-in-bar";

// These pages have a token in their address, which must not travel on to the next one.
export const metadata: Metadata = { referrer: "strict-origin", robots: { index: false } };

export default function DoorLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="min-h-dvh bg-sunken px-4 pt-8 pb-16 sm:pt-[10vh]">
      <header className="mb-6 flex flex-col items-center gap-2 lg:mb-10">
        <p className="flex items-center gap-2 text-base font-semibold tracking-tight">
          <Logo className="size-7" />
          Stagedoor
        </p>
        <SignedInBar />
      </header>
      <main className="flex flex-col items-center justify-center gap-10 lg:flex-row lg:items-start">{children}</main>
    </div>
  );
}
