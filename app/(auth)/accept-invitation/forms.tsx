"use client";

import { type ReactNode, useState } from "react";
import { usePlainForm } from "@/components/form/use-plain-form";
import { NewPassword } from "@/components/security/new-password";
import { Username } from "@/components/security/username";
import type { Field, Values } from "@/lib/model/resources/resource";
import { DoorForm } from "../door-form";
import { ProfileInputs, typedInto } from "../profile-inputs";
import { accept, join } from "./actions";

export function JoinForm({ token, email, fields }: { token: string; email: string; fields: Field[] }): ReactNode {
  const [values, setValues] = useState<Values>({});
  const form = usePlainForm((data) =>
    join({ token, password: data.get("password"), values: typedInto(fields, values, data) }),
  );
  return (
    <DoorForm form={form} submit="Accept and sign in">
      <p className="wrap-anywhere text-muted">
        You will sign in as <bdi className="font-medium text-ink">{email}</bdi>.
      </p>
      <ProfileInputs form={form} fields={fields} values={values} onChange={setValues} />
      <Username email={email} />
      <NewPassword error={form.errorAt("password")} isPending={form.isPending} />
    </DoorForm>
  );
}

export function AcceptForm({ token }: { token: string }): ReactNode {
  const form = usePlainForm(() => accept(token));
  return <DoorForm form={form} submit="Accept the invitation" />;
}
