import { useState } from "react";
import type { Condition } from "@/lib/model/conditions/condition";
import { conditionOf, type Group, outlineOf } from "@/lib/model/conditions/outline";
import { isSame } from "@/lib/model/resources/value";

/** A condition as the outline that is being edited. `onChange` gets `undefined` once the last clause is gone. */
export function useOutline(
  value: Condition | undefined,
  onChange: (value: Condition | undefined) => void,
): [Group, (next: Group) => void] {
  // Several outlines give the same condition. Keeping the one being edited stops its rows from jumping.
  const [edited, setEdited] = useState<{ outline: Group; value: Condition | undefined }>();

  function change(next: Group): void {
    const isBlank = next.parts.length === 0;
    const condition = isBlank ? undefined : conditionOf(next);
    setEdited({ outline: isBlank ? outlineOf() : next, value: condition });
    onChange(condition);
  }
  return [edited && isSame(edited.value, value) ? edited.outline : outlineOf(value), change];
}
