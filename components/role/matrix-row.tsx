import clsx from "clsx";
import type { ReactNode } from "react";
import type { Question } from "@/lib/access/role-grants";
import { RESOURCE_HINTS } from "@/lib/domain/roles/matrix-layout";
import { BASIC_ACTIONS } from "@/lib/model/resources/built-in";
import type { Resource } from "@/lib/model/resources/resource";
import { inSentence } from "@/lib/model/resources/words";
import { GroupToggle } from "./group-toggle";
import { MatrixCell } from "./matrix-cell";
import type { MatrixProps } from "./permission-matrix";

interface MatrixRowProps extends MatrixProps {
  resource: Resource;
  questions: readonly Question[];
  isOffered: (question: Question) => boolean;
}

export function MatrixRow({ resource, questions, isOffered, ...props }: MatrixRowProps): ReactNode {
  const { view, matrix, onChange } = props;
  const mayAllow = view.writable.includes("allow");
  const hint = resource.builtIn && RESOURCE_HINTS[resource.key];
  const cell = (question: Question, inColumn: boolean): ReactNode => (
    <MatrixCell
      key={question.action}
      {...props}
      question={question}
      inColumn={inColumn}
      mayAllow={mayAllow && isOffered(question)}
    />
  );
  return (
    <tr className="border-t max-xl:grid max-xl:grid-cols-2 max-xl:gap-x-1 max-xl:px-1.5 max-xl:py-2 sm:max-xl:grid-cols-4">
      <th scope="row" className="col-span-full py-1 font-medium xl:h-12 xl:px-1.5">
        <span className={clsx("flex items-center gap-0.5", !mayAllow && "pl-1.5")}>
          {mayAllow && (
            <GroupToggle
              label={`Everything on ${inSentence(resource.label)}`}
              matrix={matrix}
              questions={questions.filter(isOffered)}
              onChange={onChange}
            />
          )}
          <span className="min-w-0 wrap-anywhere">
            {resource.label}
            {hint && <span className="block text-xs font-normal text-muted">{hint}</span>}
          </span>
        </span>
      </th>
      {BASIC_ACTIONS.map((action) => (
        <td key={action} className="min-w-0 max-xl:empty:hidden xl:p-1">
          {questions.filter((each) => each.action === action).map((question) => cell(question, true))}
        </td>
      ))}
      <td className="max-xl:contents xl:p-1">
        <div className="flex flex-wrap max-xl:contents">
          {questions.filter(({ action }) => !BASIC_ACTIONS.includes(action)).map((question) => cell(question, false))}
        </div>
      </td>
    </tr>
  );
}
