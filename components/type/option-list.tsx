import { X } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { GroupError } from "@/components/form/group-error";
import { Button } from "@/components/ui/button";
import { Input } from "@/components/ui/inputs";
import { moved, optionsOf } from "@/lib/domain/record-types/draft";
import { keyFor } from "@/lib/model/resources/key-for";
import { type Option, textsOf } from "@/lib/model/resources/resource";
import { AddByLabel } from "./add-by-label";
import type { SettingsProps } from "./field-settings";
import { MoveButtons } from "./move-buttons";

/** An option keeps its value when it is relabelled, so the rows that hold it keep it too. */
export function OptionList({ field, set, errorOf, stored }: SettingsProps & { stored: Option[] }): ReactNode {
  const options = optionsOf(field);
  const group = useRef<HTMLDivElement>(null);

  function add(label: string): void {
    const taken = new Set([...options, ...stored].map(({ value }) => value));
    set({ options: [...options, { value: keyFor(label, taken, "option"), label }] });
  }

  function remove({ value }: Option): void {
    const isDefault = textsOf(field.default).includes(value);
    set({ options: options.filter((option) => option.value !== value), ...(isDefault && { default: undefined }) });
    group.current?.querySelector<HTMLElement>("form input")?.focus();
  }

  return (
    <div ref={group} role="group" aria-label="Options" className="grid gap-1.5 sm:col-span-2">
      <p className="font-medium">Options</p>
      {options.map((option, index) => (
        <div key={option.value} className="flex items-center gap-1">
          <Input
            aria-label={`Option ${index + 1}`}
            maxLength={200}
            value={option.label}
            onChange={({ target }) => set({ options: options.with(index, { ...option, label: target.value }) })}
          />
          <MoveButtons
            name={option.label}
            index={index}
            count={options.length}
            onMove={(to) => set({ options: moved(options, index, to) })}
          />
          <Button variant="ghost" size="smallIcon" aria-label={`Remove ${option.label}`} onClick={() => remove(option)}>
            <X />
          </Button>
        </div>
      ))}
      <AddByLabel noun="option" placeholder="Label of a new option" onAdd={add} />
      <GroupError>{errorOf("options")}</GroupError>
    </div>
  );
}
