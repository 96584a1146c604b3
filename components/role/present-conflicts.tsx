import type { ReactNode } from "react";
import { useAnswer } from "@/components/access/use-answer";
import { Notice } from "@/components/ui/notice";
import type { Role } from "@/lib/access/policy";
import type { Conflicts } from "@/lib/domain/roles/constraints";
import { quantity } from "@/lib/model/resources/words";
import { findConflictsAction } from "./actions";

const PAUSE_MS = 250;

/** The assignments that break the constraints of a role as it stands in the editor. */
export function PresentConflicts({ role }: { role: Role }): ReactNode {
  const { key, includes, maxHolders, maxProjects, excludes } = role;
  const conflicts = useAnswer(findConflictsAction, { key, includes, maxHolders, maxProjects, excludes }, PAUSE_MS);
  return (
    <div role="status" aria-label="Conflicts" className="empty:hidden">
      {conflicts === "failed" && (
        <Notice tone="warning">The present holders could not be checked for conflicts.</Notice>
      )}
      {conflicts && conflicts !== "failed" && conflicts.count > 0 && <ConflictList {...conflicts} />}
    </div>
  );
}

function ConflictList({ count, sentences }: Conflicts): ReactNode {
  return (
    <Notice tone="warning">
      <p className="font-medium">{quantity(count, "conflict")} among the present holders</p>
      <ul className="my-1 list-disc pl-4">
        {sentences.map((sentence, index) => (
          <li key={index}>{sentence}</li>
        ))}
        {count > sentences.length && <li>And {count - sentences.length} more.</li>}
      </ul>
      <p>To save this, first end or change one assignment in each.</p>
    </Notice>
  );
}
