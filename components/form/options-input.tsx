"use client";

import { type ReactNode, useRef, useState } from "react";
import type { Field } from "@/lib/model/resources/resource";
import { withLabelsApart } from "@/lib/model/resources/same-names";
import { finds } from "@/lib/model/resources/searchable";
import { textsOf } from "@/lib/model/resources/value";
import { valueWords } from "@/lib/model/resources/value-words";
import { ChoiceList } from "./choice-list";
import { Combobox } from "./combobox";
import type { ValueControl } from "./control";

/** Several of a field's options. */
export function OptionsInput({ field, value, onChange, ...control }: ValueControl & { field: Field }): ReactNode {
  const [q, setQ] = useState("");
  const trigger = useRef<HTMLButtonElement>(null);
  const chosen = textsOf(value);
  const options = withLabelsApart(field.options ?? []);

  function toggle(option: string): void {
    const next = chosen.includes(option) ? chosen.filter((each) => each !== option) : [...chosen, option];
    onChange(next.length > 0 ? next : null);
    setQ("");
  }

  return (
    <Combobox
      {...control}
      trigger={trigger}
      label={field.label}
      multiple
      chosen={chosen.map((each) => ({ value: each, label: valueWords({ ...field, options }, each) }))}
      onRemove={toggle}
    >
      {() => (
        <ChoiceList
          q={q}
          onSearch={setQ}
          choices={options.filter(({ label }) => finds(q, label))}
          chosen={chosen}
          onPick={(choice) => toggle(choice.value)}
        />
      )}
    </Combobox>
  );
}
