import { type ReactNode, useState } from "react";
import { Conflicts } from "@/components/form/conflict";
import { changedMeanwhile } from "@/lib/model/resources/edits";
import type { Field } from "@/lib/model/resources/resource";
import { isSame, type Value, type Values } from "@/lib/model/resources/value";
import type { TermsPart } from "./use-terms";

/** A save that was refused: what was typed, over which values of which version. */
interface Attempt {
  typed: Values;
  stored: Values;
  version: number;
}

interface TermsConflicts {
  notice: ReactNode;
  /** Whether saving has to wait for a choice. If so, the open ones are marked. */
  mustChoose: () => boolean;
  onRefused: (typed: Values) => void;
}

/** A refused save refreshes the page. If that brings a newer `version`, it came too late, and both values are offered. */
export function useConflicts(
  terms: TermsPart,
  { version, fields, stored }: { version: number; fields: readonly Field[]; stored: Values },
  onChoose: (key: string, value: Value) => void,
): TermsConflicts {
  const [attempt, setAttempt] = useState<Attempt>();
  const [chosen, setChosen] = useState<Values>({});
  const [isMarked, setIsMarked] = useState(false);
  const late = attempt?.version === version ? undefined : attempt;
  const conflicts = terms.fields.flatMap((field) => {
    if (!late) return [];
    const [before = null, mine = null, theirs = null] = [late.stored, late.typed, stored].map((all) => all[field.key]);
    return isSame(mine, before) || isSame(theirs, before) || isSame(mine, theirs) ? [] : { field, mine, theirs };
  });

  return {
    notice: late && (
      <Conflicts
        singular="role"
        conflicts={conflicts}
        theirChanges={changedMeanwhile(fields, late.stored, stored).filter(
          ({ field }) => !conflicts.some((each) => each.field.key === field.key),
        )}
        edits={chosen}
        mustChoose={isMarked}
        onChoose={(key, value) => {
          setChosen({ ...chosen, [key]: value });
          onChoose(key, value);
        }}
      />
    ),
    mustChoose() {
      setIsMarked(true);
      return conflicts.some(({ field }) => !Object.hasOwn(chosen, field.key));
    },
    onRefused(typed) {
      setAttempt({ typed, stored, version });
      setChosen({});
      setIsMarked(false);
    },
  };
}
