import type { ReactNode } from "react";
import { Picker, type PickerProps } from "@/components/form/picker";
import type { Field } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";

/** A resource's own `id` is how a picker asks for any visible row of it. */
const ANYONE: Field = { key: "id", label: "Person", type: "reference", to: "people" };

type PersonPickerProps = Omit<PickerProps, "resource" | "field" | "onChange"> & {
  onChange: (person: string | undefined) => void;
};

export function PersonPicker({ onChange, ...picker }: PersonPickerProps): ReactNode {
  return (
    <Picker
      {...picker}
      aria-required
      existingOnly
      resource="people"
      field={ANYONE}
      onChange={(value) => onChange(textsOf(value)[0])}
    />
  );
}
