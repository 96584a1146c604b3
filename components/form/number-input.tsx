"use client";

import clsx from "clsx";
import { type ReactNode, useState } from "react";
import { Input } from "@/components/ui/inputs";
import type { Field } from "@/lib/model/resources/resource";
import { readNumber, showNumber } from "@/lib/model/resources/typed-number";
import type { Value } from "@/lib/model/resources/value";
import type { ValueControl } from "./control";
import { useLocale } from "./use-locale";

/** Keeps the text as it is typed, and on leaving shows how it was read. */
export function NumberInput({
  field,
  value,
  onChange,
  onBlur,
  ...control
}: ValueControl & { field: Field }): ReactNode {
  const locale = useLocale();
  const [typed, setTyped] = useState<{ text: string; value: Value }>();
  const stored = typeof value === "number" ? showNumber(value, field, locale) : String(value ?? "");
  const currency = field.type === "money" ? (field.currency ?? "USD") : undefined;

  function type(text: string): void {
    const reading = readNumber(text, field, locale);
    const next = reading.problem === undefined ? reading.value : text;
    setTyped({ text, value: next });
    onChange(next);
  }

  return (
    <span className="relative block min-w-0">
      <Input
        {...control}
        dir="ltr"
        // A phone's number pad has no minus sign.
        inputMode={typeof field.min === "number" && field.min >= 0 ? "decimal" : undefined}
        autoComplete="off"
        aria-description={currency}
        className={clsx(currency && "pr-12")}
        value={typed && typed.value === (value ?? null) ? typed.text : stored}
        onChange={(event) => type(event.target.value)}
        onBlur={() => {
          setTyped(undefined);
          onBlur?.();
        }}
      />
      {currency && (
        <span
          aria-hidden
          className="pointer-events-none absolute top-1/2 right-2.5 -translate-y-1/2 text-xs text-muted"
        >
          {currency}
        </span>
      )}
    </span>
  );
}
