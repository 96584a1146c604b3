import { notFound, redirect } from "next/navigation";
import type { ReactNode } from "react";
import { Page } from "@/components/shell/page";
import { AddButton } from "@/components/table/add-button";
import { ListView } from "@/components/table/list-view";
import type { Lead } from "@/components/table/row-table";
import { Avatar } from "@/components/ui/avatar";
import { routes } from "@/lib/base/routes";
import { listedResource, publicForm } from "@/lib/entry/dashboard/public/public-resources";
import { currentVisitor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { titleOf } from "@/lib/model/resources/title";
import { isAvatar, photoOf } from "@/lib/rows/files/photo";
import { loadListing } from "@/lib/rows/listing/load-listing";
import type { SearchParams } from "@/lib/rows/listing/params";
import { INDEX_CRUMB } from "../../crumbs";

interface Props {
  params: Promise<{ resource: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function PublicListPage({ params, searchParams }: Props): Promise<ReactNode> {
  const visitor = await currentVisitor();
  const key = (await params).resource;
  const addHref = (await publicForm(visitor, key)) ? routes.publicForm(key) : undefined;
  const resource = listedResource(visitor.access, key) ?? (addHref ? redirect(addHref) : notFound());
  const listing = await loadListing(visitor, resource, await searchParams);
  const hasAvatars = listing.resource.fields.some((field) => isAvatar(resource, field));
  const withAvatar: Lead = (row, link) => (
    <div className="flex items-center gap-2.5">
      <Avatar name={titleOf(resource, row)} photo={photoOf(row, true)} />
      {link}
    </div>
  );
  return (
    <Page
      title={resource.label}
      crumbs={[INDEX_CRUMB]}
      actions={addHref && <AddButton href={addHref} singular={resource.singular} />}
    >
      <ListView
        listing={listing}
        path={routes.publicList(key)}
        addHref={addHref}
        lead={hasAvatars ? withAvatar : undefined}
      />
    </Page>
  );
}
