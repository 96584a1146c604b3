import { type ReactNode, useRef, useState } from "react";
import { Combobox } from "@/components/form/combobox";
import { RoleDot } from "@/components/ui/badge";
import { Checkbox } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import type { NotAdded } from "@/lib/crew/add-crew";
import { listOf } from "@/lib/resources/words";
import type { Choice } from "@/lib/rows/choices";
import { addPeople } from "./actions";
import { ChosenPeople } from "./chosen-people";
import { PeopleSearch } from "./people-search";
import { countPeople, report, type TaskProps } from "./task";
import { TaskForm } from "./task-form";
import { TermsFields } from "./terms-fields";
import { useTerms } from "./use-terms";

export function AddDialog({ crew, onClose }: TaskProps): ReactNode {
  const [people, setPeople] = useState<Choice[]>([]);
  const [roles, setRoles] = useState<string[]>([]);
  const [refusals, setRefusals] = useState<NotAdded["refusals"]>([]);
  const [wasSent, setWasSent] = useState(false);
  const trigger = useRef<HTMLButtonElement>(null);
  const settable = crew.settable ?? [];
  const added = settable.filter((field) => field.added);
  const defaults = Object.fromEntries(added.map((field) => [field.key, field.default ?? null]));
  const terms = useTerms(
    settable.map(({ key }) => key),
    added,
    defaults,
  );
  const ids = people.map(({ value }) => value);
  const leaveOut = (id: string): void => setPeople(people.filter(({ value }) => value !== id));

  async function add(): Promise<{ ok: true } | { ok: false; message: string }> {
    setWasSent(true);
    if (!terms.check() || people.length === 0 || roles.length === 0) return { ok: false, message: "" };
    const seats = ids.flatMap((person) => roles.map((role) => ({ person, role })));
    const result = await addPeople({ project: crew.project.id, seats, ...terms.changes() });
    if (!result.ok) {
      setRefusals(result.refusals);
      return { ok: false, message: `${result.message} ${terms.refuse(result.errors)}`.trim() };
    }
    const who = people.length > 2 ? countPeople(people.length) : listOf(people.map(({ label }) => label));
    report(
      result,
      `Added ${who} as ${listOf(crew.roles.flatMap(({ key, name }) => (roles.includes(key) ? name : [])))}.`,
    );
    return result;
  }

  return (
    <TaskForm
      wide
      title="Add people"
      description={`Everyone you choose gets the roles that you tick, on ${crew.project.name}.`}
      submit={people.length > 0 ? `Add ${countPeople(people.length)}` : "Add"}
      isUnsaved={people.length > 0 || terms.isChanged}
      onSubmit={add}
      onClose={onClose}
    >
      <Labelled label="People" error={wasSent && people.length === 0 ? "Choose at least one person." : undefined}>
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
        {wasSent && roles.length === 0 && (
          <p role="alert" className="mt-1.5 text-xs text-danger-ink">
            Tick at least one role.
          </p>
        )}
      </fieldset>
      <TermsFields terms={terms} />
    </TaskForm>
  );
}
