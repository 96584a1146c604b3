import { Share2 } from "lucide-react";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { Page } from "@/components/shell/page";
import { ListFooter } from "@/components/table/list-footer";
import { EmptyState } from "@/components/ui/empty-state";
import { signedInActor } from "@/lib/auth/current-actor";
import { quantity } from "@/lib/resources/words";
import { routes } from "@/lib/routes";
import type { SearchParams } from "@/lib/rows/listing/params";
import { loadReceived } from "@/lib/shares/load-received";
import { ReceivedList } from "./received-list";

export default async function SharedPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await signedInActor();
  const [cursor] = [(await searchParams).cursor].flat();
  const page = await loadReceived(actor, cursor);
  if (!page.ok || (cursor && page.items.length === 0)) redirect(routes.shared);
  return (
    <Page title="Shared with me" description="What others have given you access to, on top of your roles.">
      {page.items.length > 0 ? (
        <>
          <ReceivedList shares={page.items} />
          <ListFooter
            rows={page}
            params={{ cursor }}
            path={routes.shared}
            total={quantity(page.total, "share", "shares")}
          />
        </>
      ) : (
        <EmptyState icon={<Share2 />} title="Nothing is shared with you">
          When someone shares a record, a project or a profile with you, it appears here.
        </EmptyState>
      )}
    </Page>
  );
}
