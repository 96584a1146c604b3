import { zodResolver } from "@hookform/resolvers/zod";
import { type ReactNode, useRef, useState } from "react";
import { useForm, useWatch } from "react-hook-form";
import { z } from "zod";
import { countHolders } from "@/components/assignment/count-holders";
import { GivingWarnings, WhoCanPassOn } from "@/components/assignment/notices";
import { TaskForm, type TaskResult } from "@/components/assignment/task-form";
import { TermsFields } from "@/components/assignment/terms-fields";
import { useTerms } from "@/components/assignment/use-terms";
import { Combobox } from "@/components/form/combobox";
import { useIdempotent } from "@/components/form/use-idempotent";
import { InvitationLinks } from "@/components/newcomers/invitation-links";
import { Labelled } from "@/components/ui/labelled";
import { toast } from "@/components/ui/toast";
import type { NotAdded } from "@/lib/domain/assignments/add-crew";
import type { Holder } from "@/lib/domain/groups/giving";
import type { Invited } from "@/lib/domain/invitations/invite";
import { isolate } from "@/lib/model/resources/isolate";
import { isFile } from "@/lib/model/resources/resource";
import { listOf } from "@/lib/model/resources/words";
import { addPeople } from "./actions";
import { type Chosen, ChosenPeople } from "./chosen-people";
import { PeopleSearch } from "@/components/assignment/people-search";
import { RoleTicks } from "./role-ticks";
import { report, type TaskProps } from "./task";

const seating = z
  .object({ people: z.array(z.custom<Chosen>()).min(1, "Choose at least one person."), roles: z.array(z.string()) })
  .refine(({ people, roles }) => roles.length > 0 || (people.length > 0 && people.every(({ role }) => role)), {
    path: ["roles"],
    message: "Tick at least one role.",
  });

export function AddDialog({ crew: latest, onClose }: TaskProps): ReactNode {
  // A refusal refreshes the page. A ticked role that is gone by then must stay, so that it can be unticked.
  const [crew] = useState(latest);
  const [refusals, setRefusals] = useState<NotAdded["refusals"]>([]);
  const [toCopy, setToCopy] = useState<Invited[]>();
  const trigger = useRef<HTMLButtonElement>(null);
  const settable = crew.settable ?? [];
  const terms = useTerms(
    settable.map(({ key }) => key),
    settable.filter(({ added }) => added),
  );
  const send = useIdempotent(addPeople);
  const form = useForm({
    resolver: zodResolver(seating.safeExtend({ terms: terms.schema })),
    mode: "onTouched",
    defaultValues: { people: [], roles: [], terms: terms.initial },
  });
  const { errors, isDirty, isSubmitted } = form.formState;
  const [people, roles, typed] = useWatch({ control: form.control, name: ["people", "roles", "terms"] });
  const asTyped = { shouldDirty: true, shouldValidate: isSubmitted };
  const setPeople = (next: Chosen[]): void => form.setValue("people", next, asTyped);
  const setRoles = (next: string[]): void => form.setValue("roles", next, asTyped);
  const ids = people.map(({ value }) => value);
  const seats = people.flatMap(({ value: person, role: own }) =>
    (own ? [own] : roles).map((role) => ({ person, role })),
  );
  // A file belongs to one row. One that was chosen before the second person stays, so that it can be removed.
  const offered = {
    ...terms,
    fields: terms.fields.filter((field) => !isFile(field) || seats.length <= 1 || typed[field.key]),
  };
  const namesOf = (keys: string[]): string[] => crew.roles.flatMap(({ key, name }) => (keys.includes(key) ? name : []));
  const leaveOut = (id: string): void => setPeople(people.filter(({ value }) => value !== id));

  async function add(): Promise<TaskResult> {
    const result = await send({ project: crew.project.id, seats, ...terms.changes(form.getValues("terms")) });
    if (!result.ok) {
      setRefusals(result.refusals);
      return result;
    }
    const given = namesOf(seats.map(({ role }) => role));
    const as = seats.length === given.length * people.length ? `as ${listOf(given)}` : "to the crew";
    const emails = result.invited.map(({ email }) => email);
    const known = people.filter(({ value }) => !emails.includes(value));
    if (known.length > 0) report(result, `Added ${few(known)} ${as}.`);
    if (result.invited.some(({ url }) => url)) {
      setToCopy(result.invited);
      // The dialog stays, to show the links.
      return { ok: false, message: "" };
    }
    if (emails.length > 0) toast.success(`Invited ${few(emails.map((label) => ({ label })))} ${as}.`);
    return result;
  }

  if (toCopy) return <InvitationLinks invited={toCopy} onClose={onClose} />;
  return (
    <TaskForm
      wide
      form={form}
      title="Add people"
      description={`Choose who joins ${isolate(crew.project.name)}, and as what. Type an e-mail to invite someone new.`}
      submit={people.length > 0 ? `Add ${countHolders(people)}` : "Add"}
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
            placeholder={people.length > 0 ? "Choose more…" : "Choose people…"}
            chosen={[]}
            onRemove={leaveOut}
          >
            {() => (
              <PeopleSearch
                resource="assignments"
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
        ticked={namesOf(roles)}
        refusals={refusals.filter(({ person, role }) =>
          seats.some((seat) => seat.person === person && seat.role === role),
        )}
        onRole={(id, role) => setPeople(people.map((each) => (each.value === id ? { ...each, role } : each)))}
        onRemove={leaveOut}
      />
      {(people.length === 0 || people.some(({ role }) => !role)) && (
        <RoleTicks
          legend={people.some(({ role }) => role) ? "Roles of the others" : "Roles"}
          offered={crew.roles}
          ticked={roles}
          error={errors.roles?.message}
          onChange={setRoles}
        />
      )}
      <GivingWarnings roles={crew.roles.filter(({ key }) => seats.some(({ role }) => role === key))} />
      {people.map(({ value, isGroup }) => isGroup && <WhoCanPassOn key={value} holder={value} />)}
      {people.length > 1 && offered.fields.length > 0 ? (
        <fieldset className="min-w-0 rounded-lg bg-sunken p-3">
          <legend className="float-left w-full font-medium">The same for everyone you add</legend>
          <p className="clear-left mb-3 text-xs text-muted">
            You can change these for each person later, in their menu.
          </p>
          <TermsFields terms={offered} />
        </fieldset>
      ) : (
        <TermsFields terms={offered} />
      )}
    </TaskForm>
  );
}

function few(some: readonly Pick<Holder, "label" | "isGroup">[]): string {
  return some.length > 2 ? countHolders(some) : listOf(some.map(({ label }) => label));
}
