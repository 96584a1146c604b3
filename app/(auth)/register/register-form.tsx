"use client";

import { type ReactNode, useState } from "react";
import { usePlainForm } from "@/components/form/use-plain-form";
import { useUnsavedWarning } from "@/components/form/use-unsaved-warning";
import { Checkbox } from "@/components/ui/inputs";
import type { OfferedRole } from "@/lib/domain/people/newcomer";
import type { Values } from "@/lib/model/resources/value";
import { DoorForm } from "../door-form";
import { Finished } from "../finished";
import { ProfileInputs, typedInto } from "../profile-inputs";
import { BackToSignIn } from "../to-sign-in";
import { sendRegistration } from "./actions";

export function RegisterForm({ roles, isMailed }: { roles: OfferedRole[]; isMailed: boolean }): ReactNode {
  const [role, setRole] = useState(roles[0]?.key);
  const [values, setValues] = useState<Values>({});
  const fields = roles.find(({ key }) => key === role)?.fields ?? [];
  const form = usePlainForm((data) => sendRegistration({ role, values: typedInto(fields, values, data) }));
  const [isBegun, setBegun] = useState(false);
  useUnsavedWarning(isBegun && !form.done);
  if (form.done) {
    return (
      <Finished>
        {isMailed
          ? "Check your mail. Open the link in it to confirm your address and choose a password."
          : "Thank you. Once staff have approved you, they will send you a link with which to choose a password."}
      </Finished>
    );
  }
  return (
    <div onInput={() => setBegun(true)}>
      <DoorForm form={form} submit="Register">
        <fieldset disabled={!form.isReady} className="grid min-w-0 gap-2">
          <legend className="mb-1.5 font-medium">Register as</legend>
          {roles.map(({ key, name, description }) => (
            <Checkbox
              key={key}
              type="radio"
              name="register as"
              className="rounded-lg border px-2.5 py-2 wrap-anywhere hover:bg-sunken has-checked:border-accent has-checked:bg-accent-soft"
              label={<bdi className="font-medium">{name}</bdi>}
              hint={description}
              checked={key === role}
              onChange={() => setRole(key)}
            />
          ))}
        </fieldset>
        <ProfileInputs form={form} fields={fields} values={values} onChange={setValues} />
      </DoorForm>
      <BackToSignIn />
    </div>
  );
}
