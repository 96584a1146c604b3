"use client";

import { useLinkStatus } from "next/link";
import type { ReactNode } from "react";

/** Inside a link, a bar along the top of the window while its page loads. */
export function LinkPending(): ReactNode {
  const { pending } = useLinkStatus();
  return pending ? <span aria-hidden className="fixed inset-x-0 top-0 z-50 h-0.5 animate-pulse bg-accent" /> : null;
}
