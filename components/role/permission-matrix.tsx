import clsx from "clsx";
import { ShieldAlert } from "lucide-react";
import { type ReactNode, useState } from "react";
import { EmptyState } from "@/components/ui/empty-state";
import { SearchInput } from "@/components/ui/inputs";
import { CARD, Section } from "@/components/ui/section";
import type { Question } from "@/lib/access/role-grants";
import { type Cells, keyOf } from "@/lib/domain/roles/cells";
import { cellAt, type Matrix } from "@/lib/domain/roles/edit-cell";
import type { EditorView } from "@/lib/domain/roles/editor-view";
import { groupsOf, questionsOf, RESOURCE_HINTS } from "@/lib/domain/roles/matrix-layout";
import { BASIC_ACTIONS } from "@/lib/model/resources/built-in";
import type { Resource } from "@/lib/model/resources/resource";
import { finds } from "@/lib/model/resources/searchable";
import { actionLabel } from "@/lib/model/resources/words";
import { GroupToggle } from "./group-toggle";
import { MatrixRow } from "./matrix-row";
import { type Mark, StateMark } from "./state-mark";

export interface MatrixProps {
  view: EditorView;
  matrix: Matrix;
  onChange: (cells: Cells) => void;
}

const LEGEND: [Mark, string][] = [
  ["allowed", "Allowed"],
  ["limited", "Limited to some fields or rows"],
  ["inherited", "From an included role"],
  ["denied", "Denied, whatever else allows it"],
];

/** Resources by actions. Where the window is narrow, each row becomes a card. */
export function PermissionMatrix(props: MatrixProps): ReactNode {
  const { view, matrix, onChange } = props;
  const [query, setQuery] = useState("");
  const mayAllow = view.writable.includes("allow");
  const isOffered = (question: Question): boolean => view.offered[matrix.role.scope].includes(keyOf(question));
  const isShown = (question: Question): boolean =>
    isOffered(question) || (matrix.role.scope === "workspace" && cellAt(matrix.cells, question).deny.length > 0);
  const groups = groupsOf(view.resources)
    .map(({ title, resources }) => ({
      title,
      rows: resources
        .map((resource) => ({ resource, questions: questionsOf(resource).filter(isShown) }))
        .filter(({ resource, questions }) => questions.length > 0 && matches(resource, questions, query)),
    }))
    .filter(({ rows }) => rows.length > 0);
  const offered = groups.flatMap(({ rows }) => rows.flatMap(({ questions }) => questions)).filter(isOffered);

  return (
    <Section
      title="Permissions"
      description={
        mayAllow
          ? "Tick to allow. Open a cell to choose its fields and a condition."
          : "Open a cell to see its fields and conditions."
      }
      actions={
        <SearchInput
          aria-label="Search permissions"
          placeholder="Search, such as “budget”"
          className="w-68 sm:w-60"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
      }
    >
      {groups.length === 0 ? (
        <EmptyState title="Nothing matches">Search for a kind of record, an action or a field.</EmptyState>
      ) : (
        // Not a container query: in one, Chromium 150 drops the whole table from the layout after a tick.
        <div className={clsx(CARD, "overflow-clip")}>
          <table aria-label="Permissions" className="w-full table-fixed text-left max-xl:block">
            <thead className="text-xs text-muted max-xl:hidden">
              <tr className="*:sticky *:top-0 *:z-10 *:h-9 *:bg-sunken *:font-medium *:shadow-[0_1px_var(--color-line)] [body:has([data-view-as])_&]:*:top-14">
                <th scope="col" className="w-[18.5%] px-3">
                  What
                </th>
                {BASIC_ACTIONS.map((action) => (
                  <th key={action} scope="col" className="w-[14.4%] px-1">
                    <span className={clsx("flex items-center", !mayAllow && "pl-1.5")}>
                      {mayAllow && (
                        <GroupToggle
                          label={`${actionLabel(action)} everything listed`}
                          matrix={matrix}
                          questions={offered.filter((each) => each.action === action)}
                          onChange={onChange}
                        />
                      )}
                      {actionLabel(action)}
                    </span>
                  </th>
                ))}
                <th scope="col" className="px-2.5">
                  More
                </th>
              </tr>
            </thead>
            {groups.map(({ title, rows }) => (
              <tbody key={title} className="border-t first-of-type:border-0 max-xl:block">
                <tr className="max-xl:block">
                  <th
                    scope="rowgroup"
                    colSpan={BASIC_ACTIONS.length + 2}
                    className="px-3 pt-3 pb-1.5 text-xs font-medium text-muted max-xl:block"
                  >
                    {title}
                  </th>
                </tr>
                {rows.map((row) => (
                  <MatrixRow key={row.resource.key} {...props} {...row} isOffered={isOffered} />
                ))}
              </tbody>
            ))}
          </table>
        </div>
      )}
      <ul
        aria-label="Legend"
        className="mt-3 flex flex-wrap gap-x-5 gap-y-1.5 text-xs text-muted *:flex *:items-center *:gap-1.5"
      >
        {LEGEND.map(([mark, text]) => (
          <li key={mark}>
            <StateMark mark={mark} /> {text}
          </li>
        ))}
        <li>
          <ShieldAlert className="text-warning-ink" /> Trusted right
        </li>
        {matrix.grantable && (
          <li>
            <StateMark mark="locked" /> Not yours to grant
          </li>
        )}
      </ul>
    </Section>
  );
}

function matches(resource: Resource, questions: readonly Question[], query: string): boolean {
  const words = [
    resource.label,
    RESOURCE_HINTS[resource.key],
    ...questions.flatMap(({ action }) => [action, actionLabel(action)]),
    ...resource.fields.filter(({ carried }) => !carried).map(({ label }) => label),
  ];
  return query.split(/\s+/).every((word) => finds(word, words.join(" ")));
}
