import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useAnswer } from "@/components/access/use-answer";
import { GroupError } from "@/components/form/group-error";
import { Button } from "@/components/ui/button";
import { Checkbox, Input } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { optionsOf, orNull, retyped, withField } from "@/lib/domain/record-types/draft";
import { messageAt } from "@/lib/domain/record-types/draft-problems";
import { takes } from "@/lib/domain/record-types/field-types";
import { usesOf } from "@/lib/domain/record-types/field-uses";
import type { FieldDefinition } from "@/lib/model/resources/definitions";
import { describeField } from "@/lib/model/resources/describe";
import { isText } from "@/lib/model/resources/resource";
import { listOf } from "@/lib/model/resources/words";
import { findUsesAction } from "./actions";
import { FieldTypeSelect } from "./field-type-select";
import { OptionList } from "./option-list";
import { ReferenceSettings } from "./reference-settings";
import { RoleChoice } from "./role-choice";
import { SourceSettings } from "./source-settings";
import type { TypeDraft } from "./use-type-draft";
import { HelpSetting, ValueSettings } from "./value-settings";

export interface SettingsProps {
  field: FieldDefinition;
  set: (settings: Partial<FieldDefinition>) => void;
  errorOf: (setting: string) => string | undefined;
}

interface FieldSettingsProps {
  draft: TypeDraft;
  /** The field's key. */
  name: string;
  field: FieldDefinition;
  onDelete: () => void;
}

export function FieldSettings({ draft, name, field, onDelete }: FieldSettingsProps): ReactNode {
  const { view, type, before, problems, edit } = draft;
  const stored = before.fields?.[name];
  const set: SettingsProps["set"] = (settings) => edit(withField(type, name, { ...field, ...settings }));
  const errorOf: SettingsProps["errorOf"] = (setting) => messageAt(problems, "fields", name, setting);
  const whole = messageAt(
    problems.filter(({ path }) => path.length === 2),
    "fields",
    name,
  );
  const elsewhere = useAnswer(findUsesAction, { type: type.key, field: name }, 0);
  const uses = [...usesOf(type, name, draft.resources), ...(Array.isArray(elsewhere) ? elsewhere : [])];
  const isStored = takes(field.type, "required");
  const wasText = stored !== undefined && isText(describeField(name, stored));

  function retype(next: FieldDefinition["type"]): void {
    // Going back to the stored type brings back the settings that only it has.
    const { label, help, required, readOnly, personal, roles } = field;
    const kept = isStored && takes(next, "required") && { required, readOnly, personal, roles };
    const restored = next === stored?.type && { ...stored, label, help, ...kept };
    edit(withField(type, name, restored || retyped(field, next)));
  }

  return (
    <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
      <Labelled label="Label" error={errorOf("label")}>
        {(control) => (
          <Input
            {...control}
            maxLength={200}
            value={describeField(name, field).label}
            onChange={({ target }) => set({ label: target.value })}
          />
        )}
      </Labelled>
      <Labelled
        label="Type"
        error={whole ?? errorOf("type")}
        hint={
          stored &&
          stored.type !== field.type &&
          takes(stored.type, "required") &&
          `Stored values are ${isStored ? "converted" : "deleted"} when you save.`
        }
      >
        {(control) => <FieldTypeSelect {...control} value={field.type} onChange={retype} />}
      </Labelled>
      {takes(field.type, "options") && (
        <OptionList
          field={field}
          set={set}
          errorOf={errorOf}
          stored={optionsOf(stored)}
          converted={wasText ? { type: type.key, field: name } : undefined}
        />
      )}
      {takes(field.type, "to") && <ReferenceSettings field={field} set={set} errorOf={errorOf} draft={draft} />}
      {isStored ? (
        <ValueSettings key={field.type} field={field} set={set} errorOf={errorOf} resources={draft.resources} />
      ) : (
        <SourceSettings field={field} set={set} errorOf={errorOf} draft={draft} />
      )}
      <HelpSetting field={field} set={set} errorOf={errorOf} />
      {type.key === "people" && isStored && (
        <div role="group" aria-label="Only for holders of" className="grid gap-1 sm:col-span-2">
          <p className="font-medium">Only for holders of</p>
          <RoleChoice
            label="Choose roles"
            roles={view.roles}
            value={field.roles ?? []}
            onChange={(roles) => set({ roles: orNull(roles) ?? undefined })}
          />
          <p className="text-xs text-muted">With no role chosen, everybody has this field.</p>
        </div>
      )}
      {isStored && (
        <div className="grid gap-1 sm:col-span-2">
          <Checkbox
            className="w-fit"
            label="Required"
            checked={field.required ?? false}
            onChange={({ target }) => set({ required: target.checked || undefined })}
          />
          <GroupError>{errorOf("required")}</GroupError>
          <Checkbox
            className="w-fit"
            label="Read-only"
            hint="No form can change it, even for administrators. An action can."
            checked={field.readOnly ?? false}
            onChange={({ target }) => set({ readOnly: target.checked || undefined })}
          />
          {takes(field.type, "indexed") && (
            <Checkbox
              className="w-fit"
              label="Quick to sort and filter in long lists"
              hint="This helps once there are tens of thousands of rows. Each such field makes saving a little slower."
              checked={field.indexed ?? false}
              onChange={({ target }) => set({ indexed: target.checked || undefined })}
            />
          )}
          {type.key === "people" && (
            <Checkbox
              className="w-fit"
              label="Personal"
              hint="Each person can choose to show theirs to fewer people."
              checked={field.personal ?? false}
              onChange={({ target }) => set({ personal: target.checked || undefined })}
            />
          )}
        </div>
      )}
      <div className="flex flex-wrap items-center justify-between gap-2 border-t pt-3 text-xs text-muted sm:col-span-2">
        <p className="wrap-anywhere">
          Files and the API call it <code>{name}</code>.
        </p>
        {uses.length > 0 ? (
          <p>It cannot be deleted while it is used by {listOf(uses)}.</p>
        ) : (
          <Button variant="ghost" size="sm" className="text-sm text-danger-ink!" onClick={onDelete}>
            <Trash2 /> Delete field
          </Button>
        )}
      </div>
    </div>
  );
}
