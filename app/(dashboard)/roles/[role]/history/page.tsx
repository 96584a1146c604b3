import type { ReactNode } from "react";
import { historyPage } from "@/components/audit/history-page";
import type { SearchParams } from "@/components/audit/row-history";
import { signedInActor } from "@/lib/auth/current-actor";

interface Props {
  params: Promise<{ role: string }>;
  searchParams: SearchParams;
}

export default async function RoleHistoryPage({ params, searchParams }: Props): Promise<ReactNode> {
  return historyPage(await signedInActor(), "roles", (await params).role, searchParams);
}
