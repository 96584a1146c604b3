"use client";

import { type ReactNode, useState } from "react";
import { usePlainForm } from "@/components/form/use-plain-form";
import { NewPassword } from "@/components/security/new-password";
import { Username } from "@/components/security/username";
import type { Field } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
import { DoorForm } from "../door-form";
import { ProfileInputs, typedInto } from "../profile-inputs";
import { accept, join } from "./actions";

interface JoinFormProps {
  token: string;
  email: string;
  fields: Field[];
  /** They choose no password, and go on to the provider. */
  needsSso: boolean;
}

export function JoinForm({ token, email, fields, needsSso }: JoinFormProps): ReactNode {
  const [values, setValues] = useState<Values>({});
  const form = usePlainForm((data) =>
    join({ token, password: data.get("password") ?? "", values: typedInto(fields, values, data) }),
  );
  return (
    <DoorForm form={form} submit="Accept and sign in">
      <p className="wrap-anywhere text-muted">
        You will sign in as <bdi className="font-medium text-ink">{email}</bdi>
        {needsSso && ", with single sign-on"}.
      </p>
      <ProfileInputs form={form} fields={fields} values={values} onChange={setValues} />
      <Username email={email} />
      {!needsSso && <NewPassword error={form.errorAt("password")} isPending={form.isPending} />}
    </DoorForm>
  );
}

export function AcceptForm({ token }: { token: string }): ReactNode {
  const form = usePlainForm(() => accept(token));
  return <DoorForm form={form} submit="Accept the invitation" />;
}
