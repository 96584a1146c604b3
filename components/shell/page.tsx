import clsx from "clsx";
import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { ViewAsBanner } from "@/components/view-as/banner";
import { TabTitle } from "./tab-title";

/** A step on the way to the page. One that the person may not open has no address. */
export interface Crumb {
  label: string;
  href?: string;
}

interface PageProps {
  /** Also the title of the browser's tab. */
  title: string;
  crumbs?: readonly Crumb[];
  /** Before the title, such as an avatar. */
  icon?: ReactNode;
  /** After the title. */
  badges?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  /** For a form. */
  narrow?: boolean;
  children?: ReactNode;
}

/** The frame of every page in the dashboard. */
export function Page({
  title,
  crumbs = [],
  icon,
  badges,
  description,
  actions,
  narrow,
  children,
}: PageProps): ReactNode {
  return (
    <>
      <ViewAsBanner />
      <div className={clsx("mx-auto px-4 pt-5 pb-16 sm:px-8 sm:pt-7", narrow ? "max-w-2xl" : "max-w-7xl")}>
        <TabTitle title={title} />
        {crumbs.length > 0 && <Breadcrumbs crumbs={crumbs} />}
        <div className="mb-5 flex flex-wrap items-center justify-between gap-x-4 gap-y-3">
          <div className="flex min-w-0 items-center gap-3">
            {icon}
            <div className="min-w-0">
              <div className="flex flex-wrap items-center gap-x-2.5 gap-y-1">
                <h1 className="text-xl font-semibold tracking-tight wrap-anywhere">
                  <bdi>{title}</bdi>
                </h1>
                {badges}
              </div>
              {description && <div className="mt-0.5 max-w-2xl wrap-anywhere text-muted">{description}</div>}
            </div>
          </div>
          {actions && <div className="flex max-w-full flex-wrap items-center gap-2">{actions}</div>}
        </div>
        {children}
      </div>
    </>
  );
}

function Breadcrumbs({ crumbs }: { crumbs: readonly Crumb[] }): ReactNode {
  return (
    <nav aria-label="Breadcrumbs" className="mb-1 text-muted">
      <ol className="flex flex-wrap items-center gap-x-1">
        {crumbs.map(({ label, href }, index) => (
          <li key={index} className="flex max-w-60 items-center gap-1 leading-6">
            {href ? (
              <Link href={href} className="truncate hover:text-ink">
                {label}
              </Link>
            ) : (
              <span className="truncate">{label}</span>
            )}
            <ChevronRight className="size-3.5" />
          </li>
        ))}
      </ol>
    </nav>
  );
}
