"use client";

import type { ReactNode } from "react";
import { useForm, useWatch } from "react-hook-form";
import { GroupError } from "@/components/form/group-error";
import { useIdempotent } from "@/components/form/use-idempotent";
import { useTimeZone } from "@/components/shell/time-zone";
import { Button } from "@/components/ui/button";
import { DialogActions } from "@/components/ui/dialog";
import { Checkbox, Input } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { Notice } from "@/components/ui/notice";
import { UNREACHABLE } from "@/components/ui/unreachable";
import { zoneName } from "@/lib/base/time/format";
import { errorsByField } from "@/lib/model/problems/refusal";
import type { Option } from "@/lib/model/resources/resource";
import { makeKey } from "./actions";

interface KeyValues {
  name: string;
  lastDay: string;
  readOnly: boolean;
  isNarrowed: boolean;
  resources: string[];
}

const EMPTY: KeyValues = { name: "", lastDay: "", readOnly: false, isNarrowed: false, resources: [] };

export function NewKeyForm({
  resources,
  onMade,
}: {
  resources: Option[];
  onMade: (secret: string) => void;
}): ReactNode {
  const timeZone = useTimeZone();
  const { register, handleSubmit, setError, control, formState } = useForm({ defaultValues: EMPTY, mode: "onChange" });
  const { errors, isSubmitting } = formState;
  const make = useIdempotent(makeKey);
  const isNarrowed = useWatch({ control, name: "isNarrowed" });

  async function submit({ name, lastDay, readOnly, ...narrowing }: KeyValues): Promise<void> {
    const chosen = narrowing.isNarrowed ? [narrowing.resources].flat() : undefined;
    const made = await make({ name, lastDay, readOnly, resources: chosen }).catch(() => UNREACHABLE);
    if (made.ok) return onMade(made.secret);
    const faults = errorsByField(made);
    if (faults.name) setError("name", { message: faults.name[0] }, { shouldFocus: true });
    else if (faults.expiresAt) setError("lastDay", { message: faults.expiresAt[0] }, { shouldFocus: true });
    else setError("root", { message: made.message });
  }

  const hasOne = (chosen: string[], values: KeyValues): true | string =>
    !values.isNarrowed || chosen.length > 0 || "Choose at least one.";
  return (
    <form noValidate onSubmit={handleSubmit(submit)}>
      <div className="grid gap-4">
        <Labelled
          label="Name"
          required
          hint="What will use it. The audit log shows this name."
          error={errors.name?.message}
        >
          {(props) => (
            <Input
              {...props}
              autoFocus
              autoComplete="off"
              {...register("name", { validate: (name) => name.trim() !== "" || "Enter a name." })}
            />
          )}
        </Labelled>
        <Labelled
          label="Last day"
          hint={`In ${zoneName(timeZone)}. Without one, the key does not expire.`}
          error={errors.lastDay?.message}
        >
          {(props) => <Input {...props} type="date" {...register("lastDay", { validate: () => isWhole(props.id) })} />}
        </Labelled>
        <div className="grid gap-1">
          <Checkbox label="Read-only" hint="It can see, but not add, change or delete." {...register("readOnly")} />
          <Checkbox label="Only for some resources" {...register("isNarrowed")} />
          {isNarrowed && (
            <fieldset aria-label="Resources" className="ml-6 grid grid-cols-2 gap-x-3">
              <GroupError className="col-span-2 mb-1">{errors.resources?.message}</GroupError>
              {resources.map(({ value, label }) => (
                <Checkbox
                  key={value}
                  label={<bdi>{label}</bdi>}
                  value={value}
                  {...register("resources", { validate: hasOne })}
                />
              ))}
            </fieldset>
          )}
        </div>
        {errors.root && <Notice tone="danger">{errors.root.message}</Notice>}
      </div>
      <DialogActions>
        <Button type="submit" variant="primary" pending={isSubmitting}>
          Make key
        </Button>
      </DialogActions>
    </form>
  );
}

/** A date that is half typed reads as empty, which would make a key that never expires. */
function isWhole(inputId: string): true | string {
  const input = document.getElementById(inputId);
  return input instanceof HTMLInputElement && input.validity.badInput ? "Enter the whole date, or none." : true;
}
