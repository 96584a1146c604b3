"use client";

import { type ReactNode, useId } from "react";
import { useTimeZone } from "@/components/shell/time-zone";
import { Checkbox } from "@/components/ui/inputs";
import { Notice } from "@/components/ui/notice";
import { zoneName } from "@/lib/base/time/format";
import type { FieldChange } from "@/lib/model/resources/edits";
import type { Field } from "@/lib/model/resources/resource";
import { isEmpty, isSame, textsOf, type Value, type Values } from "@/lib/model/resources/value";
import { valueWords } from "@/lib/model/resources/value-words";
import { GroupError } from "./group-error";
import { useTitles } from "./use-titles";

export interface Conflict {
  field: Field;
  mine: Value;
  theirs: Value;
}

interface ConflictsProps {
  singular: string;
  conflicts: readonly Conflict[];
  /** Their other changes. A form that holds every visible field can leave them out. */
  theirChanges?: readonly FieldChange[];
  edits: Values;
  /** Marks the conflicts that are still open. */
  mustChoose?: boolean;
  onChoose: (key: string, value: Value) => void;
}

/** After a save that came too late: what the other person changed, and a choice wherever both changed a field. */
export function Conflicts(props: ConflictsProps): ReactNode {
  const { singular, conflicts, theirChanges = [], edits, mustChoose, onChoose } = props;
  const [name, timeZone] = [useId(), useTimeZone()];
  const titles = useTitles(
    [...conflicts, ...theirChanges].flatMap(({ field: { to }, ...values }) =>
      to
        ? Object.values<Value | undefined>(values)
            .flatMap(textsOf)
            .map((id) => ({ resource: to, name: id }))
        : [],
    ),
  );
  const isUndecided = ({ key }: Field): boolean => mustChoose === true && !Object.hasOwn(edits, key);

  function words(field: Field, value: Value): string {
    if (isEmpty(value)) return "(empty)";
    const items = (Array.isArray(value) ? value : [value]).map((item) => valueWords(field, item, titles, timeZone));
    return items.join(", ") + (field.type === "dateTime" ? ` ${zoneName(timeZone)}` : "");
  }

  return (
    <div role="alert" className="grid gap-3 border-b pb-5">
      <Notice tone="warning">
        <p className="font-medium">Someone else changed this {singular} while you were editing it.</p>
        {conflicts.length > 0
          ? "Nothing of yours is saved yet. Choose which value to keep, then save again."
          : "Nothing of yours is saved yet. Check what they changed, then save again."}
        {theirChanges.length > 0 && (
          <ul aria-label="Their changes" className="mt-2 grid gap-1 whitespace-pre-wrap text-ink">
            {theirChanges.map(({ field, before, after }) => (
              <li key={field.key}>
                <bdi className="font-medium">{field.label}</bdi> is now{" "}
                <bdi className="font-medium">{words(field, after)}</bdi>
                {before !== undefined && (
                  <span className="text-muted">
                    {" "}
                    (was <bdi>{isEmpty(before) ? "empty" : words(field, before)}</bdi>)
                  </span>
                )}
              </li>
            ))}
          </ul>
        )}
      </Notice>
      {conflicts.map(({ field, mine, theirs }) => (
        <fieldset
          key={field.key}
          data-undecided={isUndecided(field) || undefined}
          className="grid min-w-0 gap-2 @md:grid-cols-2"
        >
          <legend className="mb-1.5 font-medium">
            <bdi>{field.label}</bdi>: which value?
          </legend>
          {Object.entries({ Theirs: theirs, Yours: mine }).map(([whose, value]) => (
            <Checkbox
              key={whose}
              type="radio"
              name={name + field.key}
              className="rounded-lg border px-3 py-2.5 has-checked:border-accent has-checked:bg-accent-soft"
              checked={Object.hasOwn(edits, field.key) && isSame(edits[field.key], value)}
              onChange={() => onChoose(field.key, value)}
              label={
                <>
                  <span className="block text-xs text-muted">{whose}</span>{" "}
                  <bdi className="wrap-anywhere whitespace-pre-wrap">{words(field, value)}</bdi>
                </>
              }
            />
          ))}
          {isUndecided(field) && <GroupError className="col-span-full">Choose which value to keep.</GroupError>}
        </fieldset>
      ))}
    </div>
  );
}
