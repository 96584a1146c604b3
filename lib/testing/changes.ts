import type { Change } from "@/lib/rows/write/change";

export function created(resource: string, values: Change["values"]): Change {
  return { resource, action: "create", values };
}

export function edited(resource: string, row: string, values: Change["values"]): Change {
  return { resource, action: "edit", row, values };
}

export function deleted(resource: string, row: string): Change {
  return { resource, action: "delete", row };
}

/** `dex` is short for `dex@example.test`. */
export function assigned(person: string, role: string, project?: string, more: Change["values"] = {}): Change {
  return created("assignments", { person: `${person}@example.test`, role, project, ...more });
}
