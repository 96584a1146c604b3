import { X } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { useAnswer } from "@/components/access/use-answer";
import { GroupError } from "@/components/form/group-error";
import { Button } from "@/components/ui/button";
import { Input } from "@/components/ui/inputs";
import { Notice } from "@/components/ui/notice";
import { moved, optionsOf } from "@/lib/domain/record-types/draft";
import { isolate } from "@/lib/model/resources/isolate";
import { keyFor } from "@/lib/model/resources/key-for";
import { isList, type Option } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";
import { listOf } from "@/lib/model/resources/words";
import { findStoredTextsAction } from "./actions";
import { AddByLabel } from "./add-by-label";
import type { SettingsProps } from "./field-settings";
import { MoveButtons } from "./move-buttons";

interface OptionListProps extends SettingsProps {
  stored: Option[];
  /** The stored text field that is becoming this choice. */
  converted?: { type: string; field: string };
}

/** An option keeps its value when it is relabelled, so the rows that hold it keep it too. */
export function OptionList({ field, set, errorOf, stored, converted }: OptionListProps): ReactNode {
  const options = optionsOf(field);
  const group = useRef<HTMLDivElement>(null);

  function add(...labels: string[]): void {
    const taken = new Set([...options, ...stored].map(({ value }) => value));
    const added = labels.map((label) => {
      const value = keyFor(label, taken, "option");
      taken.add(value);
      return { value, label };
    });
    set({ options: [...options, ...added] });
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
      {converted && <StoredTexts {...converted} isList={isList(field)} options={options} onAdd={add} />}
      <AddByLabel noun="option" placeholder="Label of a new option" onAdd={add} />
      <GroupError>{errorOf("options")}</GroupError>
    </div>
  );
}

interface StoredTextsProps {
  type: string;
  field: string;
  isList: boolean;
  options: Option[];
  onAdd: (...labels: string[]) => void;
}

const MAX_QUOTED = 5;

/** Every stored text needs an option before the field can be converted. */
function StoredTexts({ options, onAdd, ...asked }: StoredTextsProps): ReactNode {
  const texts = useAnswer(findStoredTextsAction, asked, 0);
  const labels = new Set(options.map(({ label }) => label.toLowerCase()));
  const lacking = Array.isArray(texts) ? texts.filter((text) => !labels.has(text.toLowerCase())) : [];
  if (lacking.length === 0) return null;
  const rest = lacking.length > MAX_QUOTED ? [`${lacking.length - MAX_QUOTED} more`] : [];
  return (
    <Notice>
      Stored rows hold {listOf([...lacking.slice(0, MAX_QUOTED).map((text) => `“${isolate(text)}”`), ...rest])}.
      <Button size="sm" className="mt-2 flex" onClick={() => onAdd(...lacking)}>
        Add {lacking.length === 1 ? "it as an option" : "these as options"}
      </Button>
    </Notice>
  );
}
