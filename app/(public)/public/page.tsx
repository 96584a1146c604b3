import clsx from "clsx";
import { ChevronRight, Globe, type LucideIcon, SquarePen } from "lucide-react";
import type { ReactNode } from "react";
import { ICONS, RECORD_ICON } from "@/components/shell/icons";
import { Page } from "@/components/shell/page";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { CARD } from "@/components/ui/section";
import { routes } from "@/lib/base/routes";
import { publicResources } from "@/lib/entry/dashboard/public/public-resources";
import { currentVisitor } from "@/lib/entry/dashboard/sign-in/current-actor";

export default async function PublicIndexPage(): Promise<ReactNode> {
  const resources = await publicResources(await currentVisitor());
  return (
    <Page title="Public pages" description="Open to everyone, with no need to sign in.">
      {resources.length === 0 ? (
        <EmptyState icon={<Globe />} title="Nothing is public">
          Everything here is for people who have signed in.
        </EmptyState>
      ) : (
        <ul className="grid grid-cols-1 gap-3 sm:grid-cols-2">
          {resources.map(({ key, label, singular, hasList, hasForm }) =>
            hasList ? (
              <Entry key={key} Icon={ICONS[key] ?? RECORD_ICON} label={label} href={routes.publicList(key)}>
                {hasForm ? "Browse, search or add one" : "Browse and search"}
              </Entry>
            ) : (
              <Entry key={key} Icon={SquarePen} label={`New ${singular}`} href={routes.publicForm(key)}>
                Fill in the form
              </Entry>
            ),
          )}
        </ul>
      )}
    </Page>
  );
}

interface EntryProps {
  Icon: LucideIcon;
  label: string;
  href: string;
  children: ReactNode;
}

function Entry({ Icon, label, href, children }: EntryProps): ReactNode {
  return (
    <li className={clsx(CARD, "relative flex items-center gap-3 p-4 shadow-control hover:bg-sunken")}>
      <span className="grid size-9 shrink-0 place-items-center rounded-lg bg-accent-soft text-accent-ink">
        <Icon />
      </span>
      <div className="min-w-0 flex-1">
        <Link href={href} className="font-medium wrap-anywhere after:absolute after:inset-0">
          {label}
        </Link>
        <p className="text-muted">{children}</p>
      </div>
      <ChevronRight className="text-muted" />
    </li>
  );
}
