export type Value = string | number | boolean | null | readonly Value[] | { readonly [key: string]: Value | undefined };

/** A row's values by field key. Empty is `null`, and a hidden field is absent. */
export type Values = Record<string, Value>;

/** A row as one person may see it. A hidden field is absent. */
export type Row = Values & { id: string; key: string | null; version: number };

export function isEmpty(value: Value | undefined): boolean {
  return value === null || value === undefined || value === "" || (Array.isArray(value) && value.length === 0);
}

export function isSame(a: Value | undefined, b: Value | undefined): boolean {
  return a === b || JSON.stringify(a ?? null) === JSON.stringify(b ?? null);
}

/** The texts in a value that holds one, several or none: the ids of a reference, or the picks of a choice. */
export function textsOf(value: Value | undefined): string[] {
  return (Array.isArray(value) ? value : [value]).filter((item) => typeof item === "string");
}

export function isId(text: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/.test(text);
}

/** Whether a default, a maximum or what an effect sets is read from elsewhere. */
export function isRef(value: unknown): value is { ref: string } {
  if (typeof value !== "object" || value === null || !("ref" in value)) return false;
  return typeof value.ref === "string" && Object.keys(value).length === 1;
}
