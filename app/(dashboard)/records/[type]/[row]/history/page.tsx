import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { historyPage } from "@/components/audit/history-page";
import type { SearchParams } from "@/components/audit/row-history";
import { signedInActor } from "@/lib/auth/current-actor";

interface Props {
  params: Promise<{ type: string; row: string }>;
  searchParams: SearchParams;
}

export default async function RecordHistoryPage({ params, searchParams }: Props): Promise<ReactNode> {
  const actor = await signedInActor();
  const { type, row } = await params;
  if (actor.access.policy.resources.get(type)?.builtIn) notFound();
  return historyPage(actor, type, row, searchParams);
}
