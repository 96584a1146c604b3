import { FileSpreadsheet } from "lucide-react";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { routes } from "@/lib/base/routes";
import type { Listing } from "@/lib/rows/listing/load-listing";

/** For a People list that holds nobody but whoever is looking at it. */
export function ImportTeamHint({ listing: { params, result } }: { listing: Listing }): ReactNode {
  if (!result.ok || result.total > 1 || params.q || params.filter) return null;
  return (
    <div className="mt-6">
      <EmptyState
        icon={<FileSpreadsheet />}
        title="Is your team in a spreadsheet?"
        action={<LinkButton href={routes.import("people")}>Import people</LinkButton>}
      >
        Bring everyone in at once, from Excel, Google Sheets or another system’s export.
      </EmptyState>
    </div>
  );
}
