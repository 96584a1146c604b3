import { zodResolver } from "@hookform/resolvers/zod";
import type { ReactNode } from "react";
import { Controller, useForm, useWatch } from "react-hook-form";
import { z } from "zod";
import { GivingWarnings, WhoCanPassOn } from "@/components/assignment/notices";
import { TaskForm } from "@/components/assignment/task-form";
import { TermsFields } from "@/components/assignment/terms-fields";
import { useTerms } from "@/components/assignment/use-terms";
import { Picker } from "@/components/form/picker";
import { useIdempotent } from "@/components/form/use-idempotent";
import { Labelled } from "@/components/ui/labelled";
import { toast } from "@/components/ui/toast";
import { daySchema } from "@/lib/domain/assignments/terms";
import type { Giving } from "@/lib/domain/roles/giving";
import { isolate } from "@/lib/model/resources/isolate";
import type { Field } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";
import type { Offer } from "@/lib/rows/offer";
import { giveRoleAction, searchGivingAction } from "./actions";

export interface GiveFormProps {
  role: { key: string; name: string };
  giving: Giving;
  onClose: () => void;
}

export function GiveForm({ role, giving, onClose }: GiveFormProps): ReactNode {
  const terms = useTerms(
    giving.terms.map(({ key }) => key),
    giving.terms.filter(({ added }) => added),
  );
  const schema = z.object({
    person: z.string().min(1, "Choose a person."),
    project: z.string().min(giving.project ? 1 : 0, "Choose a project."),
    terms: terms.schema,
  });
  const give = useIdempotent(giveRoleAction);
  const form = useForm({
    resolver: zodResolver(schema),
    mode: "onChange",
    defaultValues: { person: "", project: "", terms: terms.initial },
  });

  const holder = useWatch({ control: form.control, name: "person" });

  function ask(picking: "person" | "project", q: string): Promise<Offer> {
    const { person, project, terms: typed } = form.getValues();
    // A day that is half typed counts as none.
    const [firstDay, lastDay] = [typed.from, typed.until].map((day) => daySchema.safeParse(day).data);
    const chosen = { person: person || undefined, project: project || undefined };
    return searchGivingAction({ role: role.key, picking, q, ...chosen, firstDay, lastDay });
  }

  const picker = (name: "person" | "project", field: Field): ReactNode => (
    <Controller
      control={form.control}
      name={name}
      render={({ field: { value, onChange }, fieldState: { error } }) => (
        <Labelled label={field.label} required error={error?.message}>
          {(control) => (
            <Picker
              {...control}
              resource="assignments"
              field={field}
              ask={(q) => ask(name, q)}
              value={value || null}
              onChange={(picked) => onChange(textsOf(picked)[0] ?? "")}
            />
          )}
        </Labelled>
      )}
    />
  );

  return (
    <TaskForm
      form={form}
      title={`Give the role ${isolate(role.name)}`}
      description={
        giving.project
          ? "It applies on the project that you choose, and on its sub-projects."
          : "It applies on every project."
      }
      submit="Give role"
      isUnsaved={Object.values(form.formState.dirtyFields.terms ?? {}).some(Boolean)}
      onClose={onClose}
      onSubmit={async ({ person, project, terms: typed }) => {
        const result = await give({
          person,
          role: role.key,
          projects: project ? [project] : [],
          ...terms.changes(typed),
        });
        if (result.ok) toast.success(`Gave the role ${isolate(role.name)}`);
        return result;
      }}
    >
      {picker("person", giving.person)}
      {giving.project && picker("project", giving.project)}
      {holder && giving.takesGroups && <WhoCanPassOn holder={holder} />}
      <GivingWarnings roles={[giving]} />
      <TermsFields terms={terms} />
    </TaskForm>
  );
}
