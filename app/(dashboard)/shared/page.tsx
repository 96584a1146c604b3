import { SearchX, Share2 } from "lucide-react";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { Page } from "@/components/shell/page";
import { ListFooter } from "@/components/table/list-footer";
import { ListSearch } from "@/components/table/list-search";
import { ListResults, ListStateProvider } from "@/components/table/list-state";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { routes } from "@/lib/base/routes";
import { loadReceived, receivedKinds } from "@/lib/domain/shares/load-received";
import { signedInActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { refusal } from "@/lib/model/problems/refusal";
import { quantity } from "@/lib/model/resources/words";
import { parseFilterParam } from "@/lib/rows/listing/load-listing";
import { listHref, readListParams, type SearchParams } from "@/lib/rows/listing/params";
import { ReceivedChoices } from "./received-choices";
import { ReceivedList } from "./received-list";

export default async function SharedPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await signedInActor();
  const { params, problem } = readListParams(await searchParams, ["q", "filter", "sort", "cursor"]);
  const read = problem ? refusal("malformed", problem) : parseFilterParam(params);
  const page = read.ok ? await loadReceived(actor, { ...params, filter: read.filter }) : read;
  const kinds = await receivedKinds(actor);
  if (params.cursor && (!page.ok || page.items.length === 0)) redirect(listHref(routes.shared, params));

  return (
    <Page title="Shared with me" description="What others have given you access to, on top of your roles.">
      {page.ok && kinds.length === 0 ? (
        <EmptyState icon={<Share2 />} title="Nothing is shared with you">
          When someone shares a record, a project or a profile with you, it appears here.
        </EmptyState>
      ) : (
        <ListStateProvider path={routes.shared} params={params}>
          <div className="mb-3 flex flex-wrap justify-between gap-2">
            <ListSearch label="Search what is shared" />
            <ReceivedChoices kinds={kinds} />
          </div>
          <ListResults>
            {!page.ok ? (
              <Notice tone="danger">{page.message}</Notice>
            ) : page.total === 0 ? (
              <div role="status">
                <EmptyState icon={<SearchX />} title="No shares match">
                  Try fewer words, or another kind.
                </EmptyState>
              </div>
            ) : (
              <>
                <ReceivedList shares={page.items} />
                <ListFooter
                  rows={page}
                  params={params}
                  path={routes.shared}
                  total={quantity(page.total, "share", "shares")}
                />
              </>
            )}
          </ListResults>
        </ListStateProvider>
      )}
    </Page>
  );
}
