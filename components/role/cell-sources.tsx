import type { ReactNode } from "react";
import { RoleBadge } from "@/components/ui/badge";
import type { Question } from "@/lib/access/role-grants";
import { reachInWords } from "@/lib/domain/roles/cell-words";
import { type CellState, type List, LISTS, sourceOf } from "@/lib/domain/roles/cells";
import type { Matrix } from "@/lib/domain/roles/edit-cell";
import { StateMark } from "./state-mark";

interface CellSourcesProps {
  matrix: Matrix;
  question: Question;
  state: CellState;
  /** The lists whose own entries are being edited below, and so are left out here. */
  withoutOwn: Record<List, boolean>;
}

/** The entries behind a cell as sentences, each with the role that it comes from. */
export function CellSources({ matrix: { policy, role }, question, state, withoutOwn }: CellSourcesProps): ReactNode {
  const grants = { allow: [...state.own, ...state.inherited], deny: state.denies };
  const lines = LISTS.flatMap((list) =>
    grants[list].map((grant) => {
      const source = sourceOf(grant) ?? role;
      return { list, grant, source, isOwn: source.key === role.key };
    }),
  ).filter(({ list, isOwn }) => !isOwn || !withoutOwn[list]);

  if (lines.length === 0) return null;
  return (
    <ul className="grid gap-2 rounded-lg bg-sunken px-3 py-2.5">
      {lines.map(({ list, grant, source, isOwn }, index) => (
        <li key={index} className="flex gap-2 leading-5.5">
          <span className="mt-0.75">
            <StateMark mark={list === "deny" ? "denied" : isOwn ? "allowed" : "inherited"} />
          </span>
          <span className="min-w-0 wrap-anywhere">
            {isOwn ? (
              "Can"
            ) : (
              <>
                Through <RoleBadge role={source} />, can
              </>
            )}{" "}
            {list === "deny" && "never "}
            {reachInWords(policy, question, state.units, grant)}.
          </span>
        </li>
      ))}
    </ul>
  );
}
