import type { ReactNode } from "react";
import { historyPage } from "@/components/audit/history-page";
import { signedInActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import type { SearchParams } from "@/lib/rows/listing/params";

interface Props {
  params: Promise<{ person: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function PersonHistoryPage({ params, searchParams }: Props): Promise<ReactNode> {
  return historyPage(await signedInActor(), "people", (await params).person, searchParams);
}
