import type { ReactNode } from "react";
import { Page } from "@/components/shell/page";
import { Tabs } from "@/components/ui/tabs";
import type { Access } from "@/lib/access/access";
import { mayInspectAnywhere } from "@/lib/access/inspecting";
import { mayViewAsAnyone } from "@/lib/accounts/view-as/session";
import { type AccessParams, routes } from "@/lib/base/routes";

const ABOUT_ANYONE = {
  title: "Access",
  description: "Find out why someone can or cannot do something, and where to change it.",
};
const ABOUT_ONESELF = { title: "My access", description: "Find out why you can or cannot do something." };

interface AccessFrameProps {
  access: Access;
  /** Each tab keeps as much of it as it can use. */
  query: AccessParams;
  children: ReactNode;
}

export function AccessFrame({ access, query, children }: AccessFrameProps): ReactNode {
  const whoQuery = query.action === "create" ? { resource: query.resource } : query;
  const tabs = [
    { label: "Why", ask: undefined, kept: query, isOffered: true },
    { label: "Who can", ask: "who", kept: whoQuery, isOffered: mayInspectAnywhere(access) },
    { label: "View as", ask: "view-as", kept: query, isOffered: mayViewAsAnyone(access) },
  ]
    .filter(({ isOffered }) => isOffered)
    .map(({ label, ask, kept }) => ({ label, href: routes.access({ ...kept, ask }), current: ask === query.ask }));
  return (
    <Page {...(mayInspectAnywhere(access) ? ABOUT_ANYONE : ABOUT_ONESELF)}>
      <div className="max-w-4xl">
        {tabs.length > 1 && <Tabs label="Questions" tabs={tabs} />}
        {children}
      </div>
    </Page>
  );
}
