import { isExact } from "@/lib/base/exact-number";
import type { FieldType } from "./resource";
import type { Value } from "./value";

const DECIMAL = /^-?\d+(\.\d+)?$/;
const DATE = /^(\d{4}-\d\d-\d\d)(?:T00:00:00\.000Z)?$/;
/** ISO 8601 with its zone, or what PostgreSQL prints. Drizzle keeps a timestamp without a zone in UTC. */
const TIME = /^(\d{4}-\d\d-\d\d)(?:T(?=.*[Z+-])| )(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|([+-]\d\d)(:\d\d)?)?$/;

/**
 * A value as another program's database gives it, in the form that conditions compare. It is undefined if it is not of
 * this type. The server and the client both read with this, so that they agree.
 */
export function columnValue(type: FieldType, given: unknown): Value | undefined {
  const input = given instanceof Date ? (given.toJSON() ?? undefined) : typeof given === "bigint" ? `${given}` : given;
  const text = typeof input === "string" ? input.trim() : undefined;
  if (input === null || text === "" || (Array.isArray(input) && input.length === 0)) return null;
  switch (type) {
    case "number":
    case "money":
      if (text !== undefined) return DECIMAL.test(text) && isExact(text) ? Number(text) : undefined;
      return Number.isFinite(input) ? (input as number) : undefined;
    case "boolean":
      return typeof input === "boolean" ? input : undefined;
    case "date":
      return DATE.exec(text ?? "")?.[1];
    case "dateTime":
      return instant(text ?? "");
    case "reference":
    case "choice":
      return nameIn(input);
    case "references":
    case "choices": {
      const names = Array.isArray(input) ? input.map(nameIn) : [undefined];
      return names.every((name) => name !== undefined) ? names : undefined;
    }
    case "email":
      return text?.toLowerCase();
    case "text":
    case "longText":
    case "phone":
    case "url":
      return text;
    case "file":
    case "image":
    case "data":
      return input as Value | undefined;
  }
}

/** Many tables number their rows. */
export function nameIn(input: unknown): string | undefined {
  return typeof input === "string" || typeof input === "bigint" || Number.isSafeInteger(input) ? `${input}` : undefined;
}

function instant(text: string): string | undefined {
  const [, day, time, hours = "+00", minutes = ":00"] = TIME.exec(text) ?? [];
  // `Date` would take 30 February for a day in March.
  const isDay = day !== undefined && new Date(day).toJSON()?.startsWith(day);
  return isDay ? (new Date(`${day}T${time}${hours}${minutes}`).toJSON() ?? undefined) : undefined;
}
