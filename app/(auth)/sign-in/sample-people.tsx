"use client";

import { LoaderCircle } from "lucide-react";
import { type ReactNode, useActionState } from "react";
import { useFormStatus } from "react-dom";
import { Avatar } from "@/components/ui/avatar";
import { RoleBadge } from "@/components/ui/badge";
import { Notice } from "@/components/ui/notice";
import { Section } from "@/components/ui/section";
import type { SamplePerson } from "@/lib/accounts/sample-people";
import { signIn } from "./actions";

interface SamplePeopleProps {
  people: SamplePerson[];
  password: string;
  next: string;
}

export function SamplePeople({ people, password, next }: SamplePeopleProps): ReactNode {
  const [failed, submit] = useActionState(signIn, null);
  return (
    <Section
      title="Or try it as a sample person"
      description="Each sees only what their roles allow. Nothing in this demo is kept."
      className="w-full max-w-sm md:max-w-xl"
    >
      <form action={submit} className="grid grid-cols-1 gap-2">
        {failed && <Notice tone="danger">{failed.email} does not have the demo’s password.</Notice>}
        <input type="hidden" name="password" value={password} />
        <input type="hidden" name="next" value={next} />
        <ul className="grid grid-cols-1 gap-2 md:grid-cols-2">
          {people.map((person) => (
            <li key={person.email}>
              <PersonButton {...person} />
            </li>
          ))}
        </ul>
      </form>
    </Section>
  );
}

function PersonButton({ name, email, roles }: SamplePerson): ReactNode {
  const isPending = useFormStatus().data?.get("email") === email;
  return (
    <button
      name="email"
      value={email}
      className="flex size-full items-center gap-3 rounded-lg border bg-page px-3 py-2.5 text-left transition-colors hover:border-line-strong hover:bg-raised hover:shadow-control"
    >
      <Avatar name={name} size="md" />
      <span className="min-w-0 flex-1">
        <bdi className="block truncate font-medium">{name}</bdi>
        <span className="mt-0.5 flex flex-wrap gap-1 text-xs text-muted">
          {roles.length > 0 ? roles.map((role) => <RoleBadge key={role.key} role={role} />) : "No role at present"}
        </span>
      </span>
      {isPending && <LoaderCircle className="animate-spin text-muted" />}
    </button>
  );
}
