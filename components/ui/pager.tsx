import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import type { PagePlace } from "@/lib/base/take-page";
import { Button } from "./button";

interface PagerProps extends PagePlace {
  /** What is paged, such as "Roles". */
  label: string;
  onTurn: (page: number) => void;
}

/** Nothing for a single page. Its buttons go round, so that neither is disabled under the focus. */
export function Pager({ label, page, pages, onTurn }: PagerProps): ReactNode {
  if (pages === 1) return null;
  return (
    <nav aria-label={`Pages of ${label.toLowerCase()}`} className="flex items-center gap-2">
      <Button aria-label={`Previous ${label.toLowerCase()}`} onClick={() => onTurn(page > 1 ? page - 1 : pages)}>
        <ChevronLeft />
      </Button>
      <p role="status" className="whitespace-nowrap text-muted tabular-nums">
        {label}, page {page} of {pages}
      </p>
      <Button aria-label={`Next ${label.toLowerCase()}`} onClick={() => onTurn((page % pages) + 1)}>
        <ChevronRight />
      </Button>
    </nav>
  );
}
