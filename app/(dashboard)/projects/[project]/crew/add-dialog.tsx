import { zodResolver } from "@hookform/resolvers/zod";
import { type ReactNode, useRef, useState } from "react";
import { useForm, useWatch } from "react-hook-form";
import { toast } from "sonner";
import { z } from "zod";
import { TaskForm, type TaskResult } from "@/components/assignment/task-form";
import { TermsFields } from "@/components/assignment/terms-fields";
import { useTerms } from "@/components/assignment/use-terms";
import { Combobox } from "@/components/form/combobox";
import { InvitationLinks } from "@/components/newcomers/invitation-links";
import { RoleDot } from "@/components/ui/badge";
import { Checkbox } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import type { NotAdded } from "@/lib/crew/add-crew";
import type { Invited } from "@/lib/invitations/invite";
import { listOf } from "@/lib/resources/words";
import type { Choice } from "@/lib/rows/choices";
import { addPeople } from "./actions";
import { ChosenPeople } from "./chosen-people";
import { PeopleSearch } from "./people-search";
import { countPeople, report, type TaskProps } from "./task";

const seating = z.object({
  people: z.array(z.custom<Choice>()).min(1, "Choose at least one person."),
  roles: z.array(z.string()).min(1, "Tick at least one role."),
});

export function AddDialog({ crew, onClose }: TaskProps): ReactNode {
  const [refusals, setRefusals] = useState<NotAdded["refusals"]>([]);
  const [toCopy, setToCopy] = useState<Invited[]>();
  const trigger = useRef<HTMLButtonElement>(null);
  const settable = crew.settable ?? [];
  const terms = useTerms(
    settable.map(({ key }) => key),
    settable.filter(({ added }) => added),
  );
  const form = useForm({
    resolver: zodResolver(seating.extend({ terms: terms.schema })),
    mode: "onTouched",
    defaultValues: { people: [], roles: [], terms: terms.initial },
  });
  const { errors, isDirty, isSubmitted } = form.formState;
  const [people, roles] = useWatch({ control: form.control, name: ["people", "roles"] });
  const asTyped = { shouldDirty: true, shouldValidate: isSubmitted };
  const setPeople = (next: Choice[]): void => form.setValue("people", next, asTyped);
  const setRoles = (next: string[]): void => form.setValue("roles", next, asTyped);
  const ids = people.map(({ value }) => value);
  const leaveOut = (id: string): void => setPeople(people.filter(({ value }) => value !== id));

  async function add(): Promise<TaskResult> {
    const seats = ids.flatMap((person) => roles.map((role) => ({ person, role })));
    const result = await addPeople({ project: crew.project.id, seats, ...terms.changes(form.getValues("terms")) });
    if (!result.ok) {
      setRefusals(result.refusals);
      return result;
    }
    const as = listOf(crew.roles.flatMap(({ key, name }) => (roles.includes(key) ? name : [])));
    const emails = result.invited.map(({ email }) => email);
    const known = people.filter(({ value }) => !emails.includes(value)).map(({ label }) => label);
    if (known.length > 0) report(result, `Added ${few(known)} as ${as}.`);
    if (result.invited.some(({ url }) => url)) {
      setToCopy(result.invited);
      // The dialog stays, to show the links.
      return { ok: false, message: "" };
    }
    if (emails.length > 0) toast.success(`Invited ${few(emails)} as ${as}.`);
    return result;
  }

  if (toCopy) return <InvitationLinks invited={toCopy} onClose={onClose} />;
  return (
    <TaskForm
      wide
      form={form}
      title="Add people"
      description={`Everyone you choose gets the roles that you tick, on ${crew.project.name}. Type an e-mail to invite someone new.`}
      submit={people.length > 0 ? `Add ${countPeople(people.length)}` : "Add"}
      isUnsaved={isDirty}
      onSubmit={add}
      onClose={onClose}
    >
      <Labelled label="People" error={errors.people?.message}>
        {(control) => (
          <Combobox
            {...control}
            trigger={trigger}
            multiple
            label="People"
            placeholder="Choose people…"
            chosen={[]}
            onRemove={leaveOut}
          >
            {() => (
              <PeopleSearch
                chosen={ids}
                onPick={(choice) =>
                  ids.includes(choice.value) ? leaveOut(choice.value) : setPeople([...people, choice])
                }
              />
            )}
          </Combobox>
        )}
      </Labelled>
      <ChosenPeople
        crew={crew}
        people={people}
        refusals={refusals.filter(({ role }) => roles.includes(role))}
        onRemove={leaveOut}
      />
      <fieldset className="min-w-0">
        <legend className="mb-1.5 font-medium">Roles</legend>
        <div className="grid grid-cols-1 gap-2 sm:grid-cols-2">
          {crew.roles.map((role) => (
            <Checkbox
              key={role.key}
              className="rounded-lg border px-2.5 py-2 wrap-anywhere hover:bg-sunken has-checked:border-accent has-checked:bg-accent-soft"
              label={
                <span className="flex items-center gap-1.5 font-medium">
                  {role.name} <RoleDot role={role} />
                </span>
              }
              hint={role.description}
              checked={roles.includes(role.key)}
              onChange={({ target }) =>
                setRoles(target.checked ? [...roles, role.key] : roles.filter((key) => key !== role.key))
              }
            />
          ))}
        </div>
        {errors.roles && (
          <p role="alert" className="mt-1.5 text-xs text-danger-ink">
            {errors.roles.message}
          </p>
        )}
      </fieldset>
      <TermsFields terms={terms} />
    </TaskForm>
  );
}

function few(names: readonly string[]): string {
  return names.length > 2 ? countPeople(names.length) : listOf(names);
}
