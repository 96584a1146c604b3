import type { ControlProps } from "@/components/ui/labelled";
import type { Value } from "@/lib/model/resources/value";

/** What names a control: the props from `Labelled`, or an `aria-label`. */
export type Control = Partial<ControlProps> & {
  "aria-label"?: string;
  name?: string;
  disabled?: boolean;
  onBlur?: () => void;
};

/** Empty is `null`, in and out. */
export type ValueControl = Control & { value: Value | undefined; onChange: (value: Value) => void };
