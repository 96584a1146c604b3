"use client";

import { type ReactNode, useState } from "react";
import { usePlainForm } from "@/components/form/use-plain-form";
import { LinkButton } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/inputs";
import { Notice } from "@/components/ui/notice";
import type { Kind } from "@/lib/registration/offer";
import type { Values } from "@/lib/resources/resource";
import { routes } from "@/lib/routes";
import { Finished } from "../finished";
import { ProfileInputs, typedInto } from "../profile-inputs";
import { SubmitButton } from "../submit-button";
import { sendRegistration } from "./actions";

export function RegisterForm({ kinds, isMailed }: { kinds: Kind[]; isMailed: boolean }): ReactNode {
  const [role, setRole] = useState(kinds[0]?.key);
  const [values, setValues] = useState<Values>({});
  const fields = kinds.find(({ key }) => key === role)?.fields ?? [];
  const { props, done, errorAt, failure, ...state } = usePlainForm((data) =>
    sendRegistration({ role, values: typedInto(fields, values, data) }),
  );
  if (done) {
    return (
      <Finished>
        {isMailed
          ? "Check your mail. Open the link in it to confirm your address and choose a password."
          : "Thank you. Once staff have approved you, they will send you a link with which to choose a password."}
      </Finished>
    );
  }
  return (
    <form {...props} className="grid gap-4">
      {failure && <Notice tone="danger">{failure}</Notice>}
      <fieldset disabled={!state.isReady} className="grid min-w-0 gap-2">
        <legend className="mb-1.5 font-medium">Register as</legend>
        {kinds.map(({ key, name, description }) => (
          <Checkbox
            key={key}
            type="radio"
            name="register as"
            className="rounded-lg border px-2.5 py-2 wrap-anywhere hover:bg-sunken has-checked:border-accent has-checked:bg-accent-soft"
            label={<span className="font-medium">{name}</span>}
            hint={description}
            checked={key === role}
            onChange={() => setRole(key)}
          />
        ))}
      </fieldset>
      <ProfileInputs fields={fields} values={values} errorAt={errorAt} onChange={setValues} />
      <SubmitButton {...state}>Register</SubmitButton>
      <LinkButton variant="ghost" href={routes.signIn()}>
        Back to sign in
      </LinkButton>
    </form>
  );
}
