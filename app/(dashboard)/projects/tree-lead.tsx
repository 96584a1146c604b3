import { ChevronRight, CornerDownRight, Folder } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import type { Branch } from "@/lib/domain/projects/load-tree";
import { quantity } from "@/lib/model/resources/words";

interface TreeLeadProps {
  branch: Branch | undefined;
  isArchived: boolean;
  /** The list of its sub-projects. */
  unfoldHref: string;
  children: ReactNode;
}

/** A project's name at its place in the tree. */
export function TreeLead({ branch, isArchived, unfoldHref, children }: TreeLeadProps): ReactNode {
  const { depth = 0, above = [], folded = 0 } = branch ?? {};
  const Icon = depth > 0 ? CornerDownRight : Folder;
  return (
    <div className="flex items-center gap-2 sm:py-1" style={{ paddingLeft: `${depth * 1.25}rem` }}>
      <Icon className="text-muted" />
      <div className="min-w-0">
        {children}
        {depth > 0 && <span className="sr-only">Sub-project, level {depth + 1}</span>}
        {above.length > 0 && <p className="truncate text-xs font-normal text-muted">in {above.join(" › ")}</p>}
      </div>
      {isArchived && <Badge tone="warning">Archived</Badge>}
      {folded > 0 && (
        <Link
          href={unfoldHref}
          className="relative flex h-6 items-center rounded-md bg-hover pr-0.5 pl-1.5 text-xs whitespace-nowrap text-muted hover:text-ink"
        >
          {quantity(folded, "sub-project", "sub-projects")}
          <ChevronRight className="size-3.5" />
        </Link>
      )}
    </div>
  );
}
