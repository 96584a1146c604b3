import { zodResolver } from "@hookform/resolvers/zod";
import { type ReactNode, useRef, useState } from "react";
import { useForm, useWatch } from "react-hook-form";
import { z } from "zod";
import { countHolders } from "@/components/assignment/count-holders";
import { WhoCanPassOn } from "@/components/assignment/notices";
import { TaskForm, type TaskResult } from "@/components/assignment/task-form";
import { Picker } from "@/components/form/picker";
import { useIdempotent } from "@/components/form/use-idempotent";
import { Badge, RoleBadge } from "@/components/ui/badge";
import { Checkbox } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { Notice } from "@/components/ui/notice";
import { UNREACHABLE } from "@/components/ui/unreachable";
import type { Candidate, CopyPreview } from "@/lib/domain/assignments/add-crew";
import type { Field } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";
import { listOf } from "@/lib/model/resources/words";
import { addPeople, previewCrewCopy } from "./actions";
import { report, type TaskProps } from "./task";

const ANY_PROJECT: Field = { key: "id", label: "Project", type: "reference", to: "projects" };
const schema = z.object({ source: z.string().min(1, "Choose a project first."), leftOut: z.array(z.string()) });

export function CopyDialog({ crew: { project }, onClose }: TaskProps): ReactNode {
  const send = useIdempotent(addPeople);
  const form = useForm({ resolver: zodResolver(schema), defaultValues: { source: "", leftOut: [] } });
  const [source, leftOut] = useWatch({ control: form.control, name: ["source", "leftOut"] });
  const [preview, setPreview] = useState<CopyPreview>();
  const latest = useRef<string>(undefined);
  const candidates = preview?.ok ? preview.candidates : [];
  const [open, refused] = [candidates.filter(({ refusal }) => !refusal), candidates.filter(({ refusal }) => refusal)];
  const chosen = open.filter((each) => !leftOut.includes(each.id));
  const holders = [...new Map(chosen.map((each) => [each.person, each])).values()];
  const people = countHolders(holders);

  async function show(next: string): Promise<void> {
    latest.current = next;
    form.setValue("source", next, { shouldValidate: true });
    setPreview(undefined);
    const answer = next && (await previewCrewCopy({ project: project.id, source: next }).catch(() => UNREACHABLE));
    if (answer && latest.current === next) setPreview(answer);
  }

  async function copy(): Promise<TaskResult> {
    if (chosen.length === 0) return { ok: false, message: "There is nobody to add." };
    const result = await send({
      project: project.id,
      seats: chosen.map(({ person, role, firstDay, lastDay }) => ({ person, role, firstDay, lastDay })),
    });
    if (result.ok) report(result, `Added ${people} to the crew.`);
    else await show(source);
    return result;
  }

  return (
    <TaskForm
      form={form}
      title="Copy a crew"
      description="People are copied with their roles, and with any dates still to come. Other details are not copied."
      submit={chosen.length > 0 ? `Add ${people}` : "Add"}
      onSubmit={copy}
      onClose={onClose}
    >
      <Labelled
        label="Copy from"
        error={preview?.ok === false ? preview.message : form.formState.errors.source?.message}
      >
        {(control) => (
          <Picker
            {...control}
            existingOnly
            resource="projects"
            field={ANY_PROJECT}
            except={[project.id]}
            placeholder="Choose a project…"
            value={source || null}
            onChange={(value) => void show(textsOf(value)[0] ?? "")}
          />
        )}
      </Labelled>
      <p role="status" className="text-muted empty:hidden">
        {source && !preview && "Checking who can be added…"}
        {preview?.ok && candidates.length === 0 && "That project has no crew of its own that you can see."}
      </p>
      {preview?.ok && preview.invited.total > 0 && <Invited {...preview.invited} />}
      <Part title="Will be added" candidates={open}>
        {(each) => (
          <Checkbox
            label={<Seat {...each} />}
            hint={each.period}
            checked={chosen.includes(each)}
            onChange={({ target }) =>
              form.setValue(
                "leftOut",
                target.checked ? leftOut.filter((key) => key !== each.id) : [...leftOut, each.id],
              )
            }
          />
        )}
      </Part>
      {holders.map(({ person, isGroup }) => isGroup && <WhoCanPassOn key={person} holder={person} />)}
      <Part title="Cannot be added" candidates={refused}>
        {(each) => (
          <>
            <Seat {...each} />
            <p className="mt-0.5 text-xs text-muted">{each.refusal}</p>
          </>
        )}
      </Part>
    </TaskForm>
  );
}

interface PartProps {
  title: string;
  candidates: Candidate[];
  children: (candidate: Candidate) => ReactNode;
}

function Part({ title, candidates, children }: PartProps): ReactNode {
  if (candidates.length === 0) return null;
  return (
    <section aria-label={title}>
      <h3 className="mb-1.5 font-medium">{title}</h3>
      <ul className="divide-y rounded-lg border">
        {candidates.map((each) => (
          <li key={each.id} className="px-2.5 py-1.5">
            {children(each)}
          </li>
        ))}
      </ul>
    </section>
  );
}

function Seat({ name, isGroup, look }: Candidate): ReactNode {
  return (
    <span className="flex flex-wrap items-center gap-x-2 wrap-anywhere">
      <bdi>{name}</bdi> {isGroup && <Badge>Group</Badge>} <RoleBadge role={look} />
    </span>
  );
}

function Invited({ emails, total }: { emails: string[]; total: number }): ReactNode {
  const rest = total > emails.length ? [`${total - emails.length} more`] : [];
  return (
    <Notice tone="warning">
      Invitations are not copied, so this leaves out {listOf([...emails, ...rest])}. You can invite them with Add
      people.
    </Notice>
  );
}
