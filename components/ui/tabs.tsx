"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "./link";

export interface Tab {
  label: string;
  href: string;
  /** Without it, the tab whose address is the page's is the current one. */
  current?: boolean;
}

/** Tabs that are links, so that each has an address. */
export function Tabs({ label, tabs }: { label: string; tabs: readonly Tab[] }): ReactNode {
  const pathname = usePathname();
  return (
    <nav
      aria-label={label}
      className="-mx-4 mb-6 flex gap-5 overflow-x-auto px-4 shadow-[inset_0_-1px_var(--color-line)] sm:mx-0 sm:px-0"
    >
      {tabs.map(({ label: text, href, current = href === pathname }) => (
        <Link
          key={href}
          href={href}
          aria-current={current ? "page" : undefined}
          ref={current ? showInBar : undefined}
          className="flex h-10 items-center border-b-2 border-transparent font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
        >
          <span className="max-w-56 truncate">{text}</span>
        </Link>
      ))}
    </nav>
  );
}

/** On a phone the bar scrolls sideways, and the current tab may start outside it. */
function showInBar(tab: HTMLElement | null): void {
  const bar = tab?.parentElement;
  if (bar) bar.scrollLeft = tab.offsetLeft - bar.offsetLeft - (bar.clientWidth - tab.clientWidth) / 2;
}
