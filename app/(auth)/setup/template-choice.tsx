import type { ReactNode } from "react";
import { type UseFormReturn, useWatch } from "react-hook-form";
import { Checkbox } from "@/components/ui/inputs";
import type { SetupValues } from "@/lib/tools/setup/setup-schema";
import type { Template } from "@/lib/tools/workspace-file/templates";

const EMPTY: Template = { key: "", name: "Empty", description: "No roles or record types yet. You define your own." };

interface TemplateChoiceProps {
  form: UseFormReturn<SetupValues>;
  templates: readonly Template[];
}

export function TemplateChoice({ form: { register, control }, templates }: TemplateChoiceProps): ReactNode {
  const chosen = useWatch({ control, name: "template" });
  return (
    <fieldset>
      <legend className="mb-1.5 font-medium">Start from</legend>
      <div className="grid grid-cols-1 gap-2 sm:grid-cols-2">
        {[...templates, EMPTY].map(({ key, name, description }, index) => (
          <Checkbox
            key={key}
            {...register("template")}
            type="radio"
            value={key}
            defaultChecked={index === 0}
            label={<span className="font-medium">{name}</span>}
            hint={description}
            className="rounded-lg border border-line-strong px-3 py-2.5 has-checked:border-accent has-checked:bg-accent-soft"
          />
        ))}
      </div>
      <div hidden={chosen === EMPTY.key} className="mt-3">
        <Checkbox
          {...register("sampleData")}
          label="Add sample data"
          hint="Invented people, projects and records to try things on. None of them can sign in yet."
        />
      </div>
    </fieldset>
  );
}
