"use client";

import { useState, type ReactNode } from "react";
import { usePlainForm } from "@/components/form/use-plain-form";
import type { Field } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
import { DoorForm } from "../door-form";
import { Finished } from "../finished";
import { ProfileInputs, typedInto } from "../profile-inputs";
import { joinByLink } from "./actions";

interface AskFormProps {
  token: string;
  /** What a visitor says about themselves. Someone who is signed in is asked nothing. */
  fields: Field[];
  /** Stands under the form until it is sent. */
  children?: ReactNode;
}

export function AskForm({ token, fields, children }: AskFormProps): ReactNode {
  const [values, setValues] = useState<Values>({});
  const form = usePlainForm((data) => joinByLink({ token, values: typedInto(fields, values, data) }));
  if (form.done)
    return <Finished>Check your mail. Open the link in it to go on, and your request will be sent.</Finished>;
  return (
    <>
      <DoorForm form={form} submit="Ask to join">
        <ProfileInputs form={form} fields={fields} values={values} onChange={setValues} />
      </DoorForm>
      {children}
    </>
  );
}
