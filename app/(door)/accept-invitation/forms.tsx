"use client";

import { type ReactNode, useState } from "react";
import { usePlainForm } from "@/components/form/use-plain-form";
import { Notice } from "@/components/ui/notice";
import type { Field, Values } from "@/lib/resources/resource";
import { NewPassword } from "../new-password";
import { ProfileInputs, typedInto } from "../profile-inputs";
import { SubmitButton } from "../submit-button";
import { accept, join } from "./actions";

export function JoinForm({ token, email, fields }: { token: string; email: string; fields: Field[] }): ReactNode {
  const [values, setValues] = useState<Values>({});
  const { props, errorAt, failure, isReady, isPending } = usePlainForm((data) =>
    join({ token, password: data.get("password"), values: typedInto(fields, values, data) }),
  );
  return (
    <form {...props} className="grid gap-4">
      {failure && <Notice tone="danger">{failure}</Notice>}
      <p className="wrap-anywhere text-muted">
        You will sign in as <bdi className="font-medium text-ink">{email}</bdi>.
      </p>
      <ProfileInputs fields={fields} values={values} errorAt={errorAt} onChange={setValues} />
      <NewPassword email={email} error={errorAt("password")} />
      <SubmitButton isReady={isReady} isPending={isPending}>
        Accept and sign in
      </SubmitButton>
    </form>
  );
}

export function AcceptForm({ token }: { token: string }): ReactNode {
  const { props, failure, isReady, isPending } = usePlainForm(() => accept(token));
  return (
    <form {...props} className="grid gap-4">
      {failure && <Notice tone="danger">{failure}</Notice>}
      <SubmitButton isReady={isReady} isPending={isPending}>
        Accept the invitation
      </SubmitButton>
    </form>
  );
}
