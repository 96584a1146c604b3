"use client";

import dynamic from "next/dynamic";
import { type ReactNode, useRef, useState, useTransition } from "react";
import { flushSync } from "react-dom";
import { orRetry } from "@/components/ui/or-retry";
import type { Field } from "@/lib/model/resources/resource";
import { textsOf, type Values } from "@/lib/model/resources/value";
import { titleKey, type Titles } from "@/lib/model/resources/value-words";
import type { Choice } from "@/lib/rows/choices";
import { describeNewRow } from "./actions";
import { Combobox } from "./combobox";
import type { ValueControl } from "./control";
import { PickerList } from "./picker-list";
import type { AskOffer } from "./use-choice-search";
import { useTitles } from "./use-titles";

const NewRowDialog = dynamic(() => orRetry(async () => (await import("./new-row-dialog")).NewRowDialog));

export type PickerProps = ValueControl & {
  /** The key of the resource that has the field. With its `id` field, any visible row of it is offered. */
  resource: string;
  field: Field;
  /** Picks a list of ids. A `references` field always does. */
  multiple?: boolean;
  /** The form's other values, which the choices may follow. */
  values?: Values;
  ask?: AskOffer;
  /** Titles that the page has already, by id. */
  titles?: Titles;
  placeholder?: string;
  /** Leaves out "New…". */
  existingOnly?: boolean;
  /** Ids that are not offered. */
  except?: readonly string[];
};

/** Picks the rows that a reference refers to, by their titles. */
export function Picker(props: PickerProps): ReactNode {
  const {
    resource,
    field,
    multiple,
    values,
    ask,
    titles: known,
    existingOnly,
    except,
    value,
    onChange,
    ...control
  } = props;
  const isMultiple = multiple ?? field.type === "references";
  const [to, names] = [field.to ?? "", textsOf(value)];
  const trigger = useRef<HTMLButtonElement>(null);
  const [picked, setPicked] = useState<Record<string, Choice>>({});
  const [creating, setCreating] = useState<string>();
  const [isOpening, startTransition] = useTransition();
  const titles = useTitles(
    names.filter((name) => !picked[name]).map((name) => ({ resource: to, name })),
    known,
  );

  function labelOf(name: string): string {
    const title = titles[titleKey({ resource: to, name })];
    return title === undefined ? "…" : (title ?? "Hidden or deleted");
  }

  function remove(name: string): void {
    const rest = names.filter((each) => each !== name);
    onChange(rest.length > 0 ? rest : null);
  }

  function stopCreating(): void {
    flushSync(() => setCreating(undefined));
    trigger.current?.focus();
  }

  function add(id: string, label?: string, detail?: string): void {
    if (label) setPicked({ ...picked, [id]: { value: id, label, detail } });
    onChange(isMultiple ? [...names, id] : id);
  }

  return (
    <>
      <Combobox
        {...control}
        trigger={trigger}
        label={field.label}
        multiple={isMultiple}
        chosen={names.map((name) => picked[name] ?? { value: name, label: labelOf(name) })}
        pending={isOpening}
        onRemove={remove}
      >
        {(close) => (
          <PickerList
            resource={resource}
            field={field.key}
            values={values}
            ask={ask}
            chosen={names}
            except={except}
            onPick={(choice) => {
              if (isMultiple && names.includes(choice.value)) remove(choice.value);
              else add(choice.value, choice.label, choice.detail);
              if (!isMultiple) close();
            }}
            onCreate={
              existingOnly
                ? undefined
                : (singular) => {
                    close();
                    startTransition(() => setCreating(singular));
                  }
            }
          />
        )}
      </Combobox>
      {creating && (
        <NewRowDialog
          load={() => describeNewRow({ resource: to })}
          singular={creating}
          onCreated={add}
          onClose={stopCreating}
        />
      )}
    </>
  );
}
