import type { ReactNode } from "react";
import { FieldInput } from "@/components/form/field-input";
import { GroupError } from "@/components/form/group-error";
import { Input } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { amountFields, maximumFields, timeFields } from "@/lib/domain/record-types/offered-fields";
import { fieldOf, fieldsFor, type Field, type Limit } from "@/lib/model/resources/resource";
import { isRef } from "@/lib/model/resources/value";
import { inSentence, nounOf } from "@/lib/model/resources/words";
import { asOptions, ChoiceSelect } from "./choice-select";
import { ConditionSetting } from "./condition-setting";
import { FieldPicks } from "./field-picks";
import type { TypeDraft } from "./use-type-draft";

interface LimitEditorProps {
  draft: TypeDraft;
  limit: Limit;
  errorOf: (part: keyof Limit) => string | undefined;
  onChange: (limit: Limit) => void;
}

export function LimitEditor({ draft: { resource, resources }, limit, errorOf, onChange }: LimitEditorProps): ReactNode {
  const { max, per, sum, during } = limit;
  const set = (parts: Partial<Limit>): void => onChange({ ...limit, ...parts });
  const maximums = maximumFields(resource, per, resources);
  const times = timeFields(resource).filter(({ write }) => write !== "never");
  const endsFor = (start?: string): Field[] =>
    times.filter(({ key, type }) => key !== start && type === fieldOf(resource, start ?? "")?.type);
  const starts = times.filter(({ key }) => endsFor(key).length > 0);
  const typed = fieldsFor(resource, "edit").filter(({ type }) => type !== "data");

  /** A maximum is read from a row by which the limit groups, so it goes with that row. */
  function setPer(next: string[]): void {
    set({ per: next, ...(isRef(max) && !next.includes(max.ref.split(".")[0] ?? "") && { max: 1 }) });
  }

  function setStart(start?: string): void {
    const ends = endsFor(start).map(({ key }) => key);
    const end = during && ends.includes(during[1]) ? during[1] : ends[0];
    set({ during: start && end ? [start, end] : undefined });
  }

  return (
    <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
      <Labelled label="What is limited" error={errorOf("sum")}>
        {(control) => (
          <ChoiceSelect
            {...control}
            blank={`The number of ${inSentence(resource.label)}`}
            options={amountFields(resource).map(({ key, label }) => ({
              value: key,
              label: `The total ${nounOf(label)}`,
            }))}
            value={sum}
            onChange={(next) => set({ sum: next })}
          />
        )}
      </Labelled>
      <div role="group" aria-label="For each" className="grid content-start gap-1.5">
        <p className="font-medium">For each</p>
        <div className="flex flex-wrap gap-2">
          <FieldPicks resource={resource} prompt="All together" keys={per} onChange={setPer} />
        </div>
        <GroupError>{errorOf("per")}</GroupError>
      </div>
      <Labelled label="At most" error={errorOf("max")} hint={isRef(max) && "An empty field counts as 0."}>
        {(control) => (
          <div className="grid gap-1.5">
            {(maximums.length > 0 || isRef(max)) && (
              <ChoiceSelect
                {...(isRef(max) ? control : { "aria-label": "Where the maximum comes from" })}
                blank="A fixed number"
                options={maximums}
                value={isRef(max) ? max.ref : undefined}
                onChange={(ref) => set({ max: ref ? { ref } : 1 })}
              />
            )}
            {!isRef(max) && (
              <FieldInput
                {...control}
                resource=""
                field={{ key: "max", label: "At most", type: "number" }}
                value={max}
                // What cannot be read stays as typed, and is refused as a mistyped limit.
                onChange={(value) => set({ max: value as number })}
              />
            )}
          </div>
        )}
      </Labelled>
      {(starts.length > 0 || during) && (
        <Labelled
          label="Period"
          error={errorOf("during")}
          hint={during && "Only rows whose periods overlap count together."}
        >
          {(control) => (
            <div className="grid gap-1.5">
              <ChoiceSelect
                {...control}
                blank="None, so rows always count"
                options={starts.map(({ key, label }) => ({ value: key, label: `From “${label}”` }))}
                value={during?.[0]}
                onChange={setStart}
              />
              {during && (
                <ChoiceSelect
                  aria-label="End of the period"
                  options={endsFor(during[0]).map(({ key, label }) => ({ value: key, label: `Until “${label}”` }))}
                  value={during[1]}
                  onChange={(end = during[1]) => set({ during: [during[0], end] })}
                />
              )}
            </div>
          )}
        </Labelled>
      )}
      <ConditionSetting
        title="Counts"
        without="every row"
        label="Counts when"
        use="limit"
        resource={resource}
        resources={resources}
        value={limit.when}
        error={errorOf("when")}
        onChange={(when) => set({ when })}
      />
      <Labelled label="Otherwise say" error={errorOf("message")}>
        {(control) => (
          <Input
            {...control}
            maxLength={500}
            placeholder="Leave empty for the standard message"
            value={limit.message ?? ""}
            onChange={({ target }) => set({ message: target.value || undefined })}
          />
        )}
      </Labelled>
      <Labelled label="Show it at" error={errorOf("field")}>
        {(control) => (
          <ChoiceSelect
            {...control}
            blank="The top of the form"
            options={asOptions(resource.fields.filter((field) => typed.includes(field) || field.key === limit.field))}
            value={limit.field}
            onChange={(field) => set({ field })}
          />
        )}
      </Labelled>
    </div>
  );
}
