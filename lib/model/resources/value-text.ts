import { formatDate, formatDateTime, lastDay } from "@/lib/base/time/format";
import { fileIn } from "./file-value";
import type { Field } from "./resource";
import { isEmpty, textsOf, type Value } from "./value";

/** Stands for a row that is referred to but may not be viewed. */
export const HIDDEN = "Hidden";

const NUMBER = new Intl.NumberFormat("en", { maximumFractionDigits: 20 });

// Making a format takes far longer than using one.
const moneyFormats = new Map<string | undefined, Intl.NumberFormat>();

/** What a value needs besides itself to be read. */
export interface ValueContext {
  /** From `titlesOf`. */
  titles: Record<string, string>;
  timeZone: string;
}

/** A value as people read it. The locale is named, so that the server and the browser write the same text. */
export function valueText(field: Field, value: Value | undefined, { titles, timeZone }: ValueContext): string {
  if (isEmpty(value)) return "";
  switch (field.type) {
    case "number":
      return NUMBER.format(Number(value));
    case "money":
      return moneyText(Number(value), field.currency);
    case "boolean":
      return value ? "Yes" : "No";
    case "date":
      return formatDate(String(value));
    case "dateTime":
      return field.isLastDay ? formatDate(lastDay(String(value), timeZone)) : formatDateTime(String(value), timeZone);
    case "choice":
    case "choices":
      return textsOf(value)
        .map((picked) => optionLabel(field, picked))
        .join(", ");
    case "reference":
    case "references":
      return textsOf(value)
        .map((id) => titles[id] ?? HIDDEN)
        .join(", ");
    case "file":
    case "image":
      return fileIn(value)?.name ?? "";
    case "data":
      return "";
    default:
      return String(value);
  }
}

export function optionLabel({ options }: Field, picked: string): string {
  return options?.find(({ value }) => value === picked)?.label ?? picked;
}

/** Money is exact, so no digit is rounded away. */
export function moneyText(amount: number, currency: string | undefined): string {
  const style = currency ? ({ style: "currency", currency } as const) : { minimumFractionDigits: 2 };
  const format = moneyFormats.get(currency) ?? new Intl.NumberFormat("en", { ...style, maximumFractionDigits: 20 });
  moneyFormats.set(currency, format);
  return format.format(amount);
}
