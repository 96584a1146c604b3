import { zodResolver } from "@hookform/resolvers/zod";
import { useRouter } from "next/navigation";
import { useRef, type ReactNode } from "react";
import { Controller, useForm, useWatch } from "react-hook-form";
import { z } from "zod";
import { useAnswer } from "@/components/access/use-answer";
import { countHolders } from "@/components/assignment/count-holders";
import { GivingWarnings, KeptAccess, WhoCanPassOn } from "@/components/assignment/notices";
import { PeopleSearch } from "@/components/assignment/people-search";
import { TaskForm } from "@/components/assignment/task-form";
import { TermsFields } from "@/components/assignment/terms-fields";
import { TermsForm } from "@/components/assignment/terms-form";
import { useTerms } from "@/components/assignment/use-terms";
import { Combobox } from "@/components/form/combobox";
import { Picker } from "@/components/form/picker";
import { useIdempotent } from "@/components/form/use-idempotent";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Select } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { RefusedDialog } from "@/components/ui/refused-dialog";
import { toast } from "@/components/ui/toast";
import type { Holder } from "@/lib/domain/groups/giving";
import type { GroupHoldings } from "@/lib/domain/groups/holdings";
import { MANAGER_FIELD } from "@/lib/domain/memberships/manager-field";
import type { GroupMember } from "@/lib/domain/memberships/members";
import { isolate } from "@/lib/model/resources/isolate";
import { textsOf } from "@/lib/model/resources/value";
import { addToGroup, changeMembership, giveGroupRole, takeOutOfGroup } from "./actions";

export type GroupTask =
  | { kind: "add"; terms: string[] }
  | { kind: "give"; offer: GroupHoldings["offer"] }
  | { kind: "change" | "take-out"; member: GroupMember };

interface DialogProps {
  group: { id: string; name: string };
  onClose: () => void;
}

/** Loaded on demand, with everything that the dialogs need. */
export function GroupDialog({ task, ...props }: DialogProps & { task: GroupTask }): ReactNode {
  switch (task.kind) {
    case "add":
      return <AddMembers {...props} writable={task.terms} />;
    case "give":
      return <GiveRole {...props} offer={task.offer} />;
    case "change":
      return <ChangeMember {...props} member={task.member} />;
    case "take-out":
      return <TakeOut {...props} member={task.member} />;
  }
}

function AddMembers({ group, writable, onClose }: DialogProps & { writable: string[] }): ReactNode {
  const trigger = useRef<HTMLButtonElement>(null);
  const terms = useTerms(writable, [MANAGER_FIELD]);
  const add = useIdempotent(addToGroup);
  const chosen = z.array(z.custom<Holder>()).min(1, "Choose at least one person.");
  const form = useForm({
    resolver: zodResolver(z.object({ members: chosen, terms: terms.schema })),
    mode: "onTouched",
    defaultValues: { members: [], terms: terms.initial },
  });
  const { errors, isDirty, isSubmitted } = form.formState;
  const members = useWatch({ control: form.control, name: "members" });
  const ids = members.map(({ value }) => value);
  const choose = (next: Holder[]): void =>
    form.setValue("members", next, { shouldDirty: true, shouldValidate: isSubmitted });
  const leaveOut = (id: string): void => choose(members.filter(({ value }) => value !== id));
  return (
    <TaskForm
      form={form}
      title={`Add members to ${isolate(group.name)}`}
      description="They get all the roles and shares that the group has."
      submit={members.length > 0 ? `Add ${countHolders(members)}` : "Add"}
      isUnsaved={isDirty}
      onClose={onClose}
      onSubmit={async ({ terms: typed }) => {
        const result = await add({ group: group.id, members: ids, ...terms.changes(typed) });
        if (result.ok) toast.success(`Added ${countHolders(members)} to ${isolate(group.name)}.`);
        return result;
      }}
    >
      <Labelled label="Members" error={errors.members?.message}>
        {(control) => (
          <Combobox {...control} trigger={trigger} multiple label="Members" chosen={members} onRemove={leaveOut}>
            {() => (
              <PeopleSearch
                resource="_memberships"
                chosen={ids}
                except={group.id}
                onPick={(choice) =>
                  ids.includes(choice.value) ? leaveOut(choice.value) : choose([...members, choice])
                }
              />
            )}
          </Combobox>
        )}
      </Labelled>
      <TermsFields terms={terms} />
    </TaskForm>
  );
}

function GiveRole({ group, offer, onClose }: DialogProps & Pick<GroupHoldings, "offer">): ReactNode {
  const settable = offer[0]?.terms ?? [];
  const terms = useTerms(
    settable.map(({ key }) => key),
    settable.filter(({ added }) => added),
  );
  const give = useIdempotent(giveGroupRole);
  const offered = (key: string): (typeof offer)[number] | undefined => offer.find(({ role }) => role.key === key);
  const schema = z
    .object({ role: z.string().min(1, "Choose a role."), projects: z.array(z.string()), terms: terms.schema })
    .refine(({ role, projects }) => !offered(role)?.project || projects.length > 0, {
      path: ["projects"],
      message: "Choose at least one project.",
    });
  const form = useForm({
    resolver: zodResolver(schema),
    defaultValues: { role: "", projects: [], terms: terms.initial },
  });
  const { errors, isDirty } = form.formState;
  const giving = offered(useWatch({ control: form.control, name: "role" }));
  const project = giving?.project;
  const options = (label: string, isOnProject: boolean): ReactNode => {
    const some = offer.filter((each) => Boolean(each.project) === isOnProject);
    return (
      some.length > 0 && (
        <optgroup label={label}>
          {some.map(({ role }) => (
            <option key={role.key} value={role.key}>
              {role.name}
            </option>
          ))}
        </optgroup>
      )
    );
  };
  return (
    <TaskForm
      form={form}
      title={`Give ${isolate(group.name)} a role`}
      description="Everyone in the group gets it."
      submit="Give role"
      isUnsaved={isDirty}
      onClose={onClose}
      onSubmit={async ({ role, projects, terms: typed }) => {
        const result = await give({
          person: group.id,
          role,
          projects: project ? projects : [],
          ...terms.changes(typed),
        });
        if (result.ok) toast.success(`Gave ${isolate(group.name)} the role ${isolate(giving?.role.name ?? role)}.`);
        return result;
      }}
    >
      <Labelled label="Role" error={errors.role?.message}>
        {(control) => (
          <Select {...control} {...form.register("role")}>
            <option value="">Choose a role…</option>
            {options("On projects that you choose", true)}
            {options("Across the workspace", false)}
          </Select>
        )}
      </Labelled>
      {project && (
        <Controller
          control={form.control}
          name="projects"
          render={({ field: { value, onChange } }) => (
            <Labelled label="Projects" error={errors.projects?.message}>
              {(control) => (
                <Picker
                  {...control}
                  multiple
                  existingOnly
                  resource="assignments"
                  field={project}
                  value={value}
                  onChange={(picked) => onChange(textsOf(picked))}
                />
              )}
            </Labelled>
          )}
        />
      )}
      <TermsFields terms={terms} />
      <WhoCanPassOn holder={group.id} />
      <GivingWarnings roles={giving ? [giving] : []} />
    </TaskForm>
  );
}

function ChangeMember({ group, member, onClose }: DialogProps & { member: GroupMember }): ReactNode {
  const { id, version, name } = member;
  return (
    <TermsForm
      title={`${isolate(name)} in ${isolate(group.name)}`}
      assignment={member}
      added={[MANAGER_FIELD]}
      titles={{}}
      onClose={onClose}
      onSave={async (changes) => {
        const result = await changeMembership({ id, version, ...changes });
        if (result.ok) toast.success(`Saved the changes for ${isolate(name)}.`);
        return result;
      }}
    />
  );
}

function TakeOut({ group, member: { id, version, name }, onClose }: DialogProps & { member: GroupMember }): ReactNode {
  const router = useRouter();
  const tried = useAnswer(takeOutOfGroup, { id, version, dryRun: true }, 0);
  const what = `${isolate(name)} out of ${isolate(group.name)}`;

  /** A refresh any sooner could take away the member's row, and with it this dialog's refusal. */
  function close(): void {
    onClose();
    router.refresh();
  }

  if (tried && tried !== "failed" && !tried.ok)
    return <RefusedDialog title={`You cannot take ${what}`} message={tried.message} onClose={close} />;
  return (
    <ConfirmDialog
      open
      danger
      onOpenChange={close}
      title={`Take ${what}?`}
      description="They lose what the group gives them at once."
      confirm="Take out"
      onConfirm={async () => {
        const outcome = await takeOutOfGroup({ id, version, dryRun: false });
        if (outcome.ok) toast.success(`Took ${what}.`);
        return outcome;
      }}
    >
      <KeptAccess resource="_memberships" ids={[id]} />
    </ConfirmDialog>
  );
}
