"use client";

import { type ReactNode, useRef, useState } from "react";
import { toast } from "@/components/ui/toast";
import { textsOf, type Value } from "@/lib/model/resources/value";
import type { NewForm } from "@/lib/rows/new-form";
import { describeNewRow, saveRow } from "./actions";
import { RowForm, type RowFormProps } from "./row-form";
import { useIdempotent } from "./use-idempotent";

type NewRowFormProps = Omit<RowFormProps, "form" | "titles" | "save"> & { start: NewForm };

/** The form for a new row. What one may fill in depends on the project, so the fields follow that choice. */
export function NewRowForm({ start, onEdit, ...props }: NewRowFormProps): ReactNode {
  const [{ form, titles }, setDescribed] = useState(start);
  const add = useIdempotent(saveRow);
  const asked = useRef(0);
  const { place, given = {}, suggested } = start;

  async function follow(value: Value): Promise<void> {
    const turn = ++asked.current;
    const next = await describeNewRow({ resource: form.resource, project: textsOf(value)[0] }).catch(() => null);
    if (turn !== asked.current) return;
    if (next) setDescribed(next);
    else toast.error("The fields for that project could not be loaded. Choose it again.");
  }

  return (
    <RowForm
      {...props}
      form={{
        ...form,
        fields: form.fields.filter(({ key }) => !Object.hasOwn(given, key)),
        values: { ...form.values, ...suggested, ...given },
      }}
      titles={titles}
      // The project is sent even where it is the one that the form started with.
      save={(saving) =>
        add({
          ...saving,
          values: { ...(place && { [place]: form.values[place] }), ...suggested, ...given, ...saving.values },
        })
      }
      onEdit={(key, value) => {
        if (key === place) void follow(value);
        onEdit?.(key, value);
      }}
    />
  );
}
