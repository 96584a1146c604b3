import type { ReactNode, SyntheticEvent } from "react";
import { Input } from "@/components/ui/inputs";
import { UNFINISHED } from "@/lib/model/resources/typed-value";
import type { Control } from "./control";

type CalendarInputProps = Control & {
  type: "date" | "datetime-local";
  text: string;
  onText: (text: string) => void;
};

/** The browser's own date input. It calls a half-typed date empty and fires no change for it, so this asks. */
export function CalendarInput({ type, text, onText, onBlur, ...control }: CalendarInputProps): ReactNode {
  function read({ currentTarget: input }: SyntheticEvent<HTMLInputElement>): void {
    const next = input.validity.badInput ? UNFINISHED : input.value;
    if (next !== text) onText(next);
  }

  return (
    <Input
      {...control}
      type={type}
      dir="ltr"
      // Without it, the year takes six digits before the cursor moves on.
      max={type === "date" ? "9999-12-31" : "9999-12-31T23:59"}
      value={text === UNFINISHED ? "" : text}
      onChange={read}
      onKeyUp={read}
      onBlur={(event) => {
        read(event);
        onBlur?.();
      }}
    />
  );
}
