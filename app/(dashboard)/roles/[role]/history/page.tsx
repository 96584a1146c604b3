import type { ReactNode } from "react";
import { historyPage } from "@/components/audit/history-page";
import { signedInActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import type { SearchParams } from "@/lib/rows/listing/params";

interface Props {
  params: Promise<{ role: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function RoleHistoryPage({ params, searchParams }: Props): Promise<ReactNode> {
  return historyPage(await signedInActor(), "roles", (await params).role, searchParams);
}
