import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { listHref, type ListParams } from "@/lib/rows/listing/params";

interface NoticeProps {
  /** The list's own address, without a query. */
  path: string;
  plural: string;
}

export function UnreadableAddress({ problem, path, plural }: NoticeProps & { problem: string }): ReactNode {
  return (
    <Notice tone="danger">
      <p className="font-medium">This list cannot be shown as its address asks</p>
      <p>{problem}</p>
      <Link href={path} className="mt-1 inline-block leading-6 font-medium underline underline-offset-2">
        Show all {plural}
      </Link>
    </Notice>
  );
}

export function NoMatches({ params, path, plural }: NoticeProps & { params: ListParams }): ReactNode {
  return (
    <EmptyState
      icon={<SearchX />}
      title={`No ${plural} match`}
      action={
        <LinkButton href={listHref(path, params, { q: undefined, filter: undefined })}>Show all {plural}</LinkButton>
      }
    >
      Try fewer words, or a wider filter.
    </EmptyState>
  );
}
