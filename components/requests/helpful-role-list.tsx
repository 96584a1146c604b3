"use client";

import clsx from "clsx";
import { usePathname } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { CARD } from "@/components/ui/section";
import type { HelpfulRole } from "@/lib/entry/dashboard/helpful-roles";
import { explainRefusal } from "./actions";

/** It asks from the browser, because the server renders the refusal along with every page, refused or not. */
export function HelpfulRoleList(): ReactNode {
  const path = usePathname();
  const [found, setFound] = useState<{ path: string; cause?: string; roles: HelpfulRole[] }>();
  useEffect(() => {
    // Without an answer, the page is still a whole refusal.
    explainRefusal(path + location.search).then(
      (answer) => setFound({ path, ...answer }),
      () => {},
    );
  }, [path]);
  if (found?.path !== path) return null;
  return (
    <div className="grid gap-6 py-8 text-left">
      {found.cause && <Notice>{found.cause}</Notice>}
      {found.roles.length > 0 && (
        <section aria-label="Roles that would help">
          <h2 className="mb-2 font-semibold">
            {found.roles.length > 1 ? "Any of these roles" : "This role"} would help
          </h2>
          <ul className={clsx(CARD, "divide-y")}>
            {found.roles.map(({ what, href }) => (
              <li key={href} aria-label={what} className="flex items-center justify-between gap-3 px-3 py-2.5">
                <bdi className="min-w-0 wrap-anywhere">{what}</bdi>
                <LinkButton variant="primary" href={href}>
                  Ask for access
                </LinkButton>
              </li>
            ))}
          </ul>
        </section>
      )}
    </div>
  );
}
