import clsx from "clsx";
import { FileJson } from "lucide-react";
import { headers } from "next/headers";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Page } from "@/components/shell/page";
import { buttonClass } from "@/components/ui/button-class";
import { Link } from "@/components/ui/link";
import { compareBy } from "@/lib/base/compare-by";
import { routes } from "@/lib/base/routes";
import { signedInActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { usableResources } from "@/lib/entry/rest/usable";
import { ownAddress } from "@/lib/platform/http/origin";
import { Basics } from "./basics";
import { ResourceReference } from "./resource-reference";

type Query = Promise<{ resource?: string | string[] }>;

export default async function ApiReferencePage({ searchParams }: { searchParams: Query }): Promise<ReactNode> {
  const actor = await signedInActor();
  const address = ownAddress(await headers());
  const { resource: chosen } = await searchParams;
  const usables = usableResources(actor.access)
    .filter(({ resource }) => !resource.external)
    .toSorted(compareBy(({ resource }) => resource.label));
  const usable = chosen ? (usables.find(({ resource }) => resource.key === chosen) ?? notFound()) : undefined;
  const topics = [{ key: undefined, label: "Getting started" }, ...usables.map(({ resource }) => resource)];
  return (
    <Page
      title="API reference"
      description="What a program can do with one of your API keys. It has the same permissions as you."
      actions={
        <a href={routes.openApi} className={buttonClass()}>
          <FileJson /> OpenAPI document
        </a>
      }
    >
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[11rem_minmax(0,1fr)] lg:gap-10">
        <nav aria-label="Topics" className="flex flex-wrap gap-1 lg:sticky lg:top-6 lg:flex-col lg:gap-0.5">
          {topics.map(({ key, label }) => (
            <Link
              key={key ?? ""}
              href={routes.apiReference(key)}
              aria-current={key === usable?.resource.key ? "page" : undefined}
              className={clsx(
                "max-w-full truncate rounded-md px-2.5 py-1.5 text-muted hover:bg-hover hover:text-ink",
                "aria-[current]:bg-hover aria-[current]:font-medium aria-[current]:text-ink",
              )}
            >
              {label}
            </Link>
          ))}
        </nav>
        <div className="grid max-w-3xl grid-cols-1 gap-8">
          {usable ? (
            <ResourceReference actor={actor} usable={usable} address={address} />
          ) : (
            <Basics actor={actor} address={address} />
          )}
        </div>
      </div>
    </Page>
  );
}
