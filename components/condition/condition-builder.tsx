"use client";

import { type ReactNode, useState } from "react";
import type { Condition } from "@/lib/model/conditions/condition";
import { conditionOf, type Group, outlineOf } from "@/lib/model/conditions/outline";
import { termsOf, type Vocabulary } from "@/lib/model/conditions/terms";
import { isSame } from "@/lib/model/resources/resource";
import { ConditionSentence } from "./condition-sentence";
import { GroupEditor } from "./group-editor";

export interface ConditionBuilderProps extends Vocabulary {
  value: Condition | undefined;
  /** Gives `undefined` for no condition. One that is not yet `isComplete` is refused by the server. */
  onChange: (value: Condition | undefined) => void;
  label?: string;
  /** The words before the sentence that reads it back. */
  lead?: string;
}

/** Builds a condition from drop-downs. It calls `onChange` only for an edit, so an untouched one stays as stored. */
export function ConditionBuilder(props: ConditionBuilderProps): ReactNode {
  const { value, onChange, label = "Condition", lead = "When", ...vocabulary } = props;
  // Several outlines give the same condition. Keeping the one being edited stops its rows from jumping.
  const [edited, setEdited] = useState<{ outline: Group; value: Condition | undefined }>();
  const outline = edited && isSame(edited.value, value) ? edited.outline : outlineOf(value);

  function change(next: Group): void {
    const isBlank = next.parts.length === 0;
    const condition = isBlank ? undefined : conditionOf(next);
    setEdited({ outline: isBlank ? outlineOf() : next, value: condition });
    onChange(condition);
  }

  return (
    <div role="group" aria-label={label} className="@container grid min-w-0 gap-2">
      <GroupEditor group={outline} terms={termsOf(vocabulary)} depth={0} onChange={change} />
      <p role="status" className="rounded-md bg-hover px-2.5 py-2 wrap-anywhere text-muted empty:hidden">
        {outline.parts.length > 0 && (
          <>
            {lead} <ConditionSentence {...vocabulary} value={value} endsSentence />
          </>
        )}
      </p>
    </div>
  );
}
