import type { Condition } from "@/lib/model/conditions/condition";
import type { Pages } from "./pages";
import type { Value, Values } from "./value";

/** A double holds any decimal of 15 digits exactly, which is what keeps money exact. */
export const MAX_DIGITS = 15;

export const FIELD_TYPES = [
  "text",
  "longText",
  "number",
  "money",
  "boolean",
  "date",
  "dateTime",
  "choice",
  "choices",
  "email",
  "phone",
  "url",
  "reference",
  "references",
  "file",
  "image",
] as const;

/** `data` is structured JSON, which only built-in fields hold. */
export type FieldType = (typeof FIELD_TYPES)[number] | "data";

/** What a type can define. A related list is described as `references`, and a total by its result. */
export const DEFINED_TYPES = [...FIELD_TYPES, "related", "total"] as const;
export type DefinedType = (typeof DEFINED_TYPES)[number];

/** What happens to a row when the row that it refers to is deleted. */
export const ON_DELETE = ["refuse", "delete", "empty"] as const;

export type OnDelete = (typeof ON_DELETE)[number];

export interface Option {
  value: string;
  label: string;
}

export interface Field {
  key: string;
  label: string;
  type: FieldType;
  /** Absent for an ordinary field. `fixed` is set once, on creation. `transfer` changes only with that action. */
  write?: "never" | "fixed" | "transfer";
  /** Only a default, an effect, a restore or the command line writes it. */
  readOnly?: boolean;
  /** Part of every visible row, so no entry decides it. */
  carried?: boolean;
  /** Defined at run time. */
  added?: boolean;
  /** For a project's own field, the project on and below which it exists. */
  project?: string;
  /** This e-mail address is unique, and names its row as an id or a key does. */
  identifies?: boolean;
  /** Whoever may add a row can name a hidden person here by their exact e-mail. */
  takesAnyEmail?: boolean;
  /** Bookkeeping for programs, which pages and files for people leave out. */
  isInternal?: boolean;
  /** This moment ends some access, and people pick and read it as the last day that it includes. */
  isLastDay?: boolean;
  /** Its options are the workspace's roles. */
  ofRoles?: boolean;
  /** Its options are the workspace's resources whose rows can change. */
  ofResources?: boolean;
  /** What a page shows for no value, where that means something, such as “Everything”. */
  emptyLabel?: string;
  help?: string;
  required?: boolean;
  default?: Value;
  min?: number | string;
  max?: number | string;
  whole?: boolean;
  decimals?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  patternHelp?: string;
  currency?: string;
  options?: Option[];
  to?: string;
  choices?: Condition;
  onDelete?: OnDelete;
  /** The database keeps an index on it. */
  indexed?: boolean;
  personal?: boolean;
  roles?: string[];
  /** For a related list, the reference by which the rows of `to` point here. */
  via?: string;
  /** It stores nothing, and is worked out for each viewer. Its `type` is that of its result. */
  total?: Total;
  /** The rows that a total covers. */
  where?: Condition;
}

export const TOTAL_KINDS = ["sum", "min", "max", "count"] as const;

export interface Total {
  kind: (typeof TOTAL_KINDS)[number];
  from: string;
  via: string;
  /** The field of those rows. A count has none. */
  of?: string;
}

export interface Rule {
  when?: Condition;
  require: Condition;
  field?: string;
  message: string;
}

export interface Limit {
  /** A number, or a field of a row that `per` names, as in `{ ref: "project.budget" }`. */
  max: number | { ref: string };
  per: string[];
  /** The field to add up. Without it, rows are counted. */
  sum?: string;
  /** The fields that start and end a row's period. `max` then holds at every moment. */
  during?: [start: string, end: string];
  when?: Condition;
  field?: string;
  message?: string;
}

/** What an action does to its row. */
export interface ActionEffect {
  when?: Condition;
  /** A value, or `{ ref }` to `now` or to a field of the person acting. */
  set: Values;
  /** The fields that the person may fill in as they act. Only built-in resources have these. */
  takes?: string[];
}

/** The one description from which lists, forms, endpoints and decisions are made. */
export interface Resource<Shape = Values> {
  key: string;
  label: string;
  /** What one row is called, in lower case. */
  singular: string;
  builtIn: boolean;
  /** Its rows live in another program. */
  external: boolean;
  /** How a row belongs to projects: through its `project`, by being one, or through the crews that a person is on. */
  belongs: "nowhere" | "project" | "itself" | "crews";
  fields: Field[];
  actions: string[];
  rules: Rule[];
  unique: string[][];
  limits?: Limit[];
  effects?: Record<string, ActionEffect>;
  /** The lists of rows that point here. They are not among `fields`, since they hold no value and no entry decides them. */
  related?: Field[];
  /** Set where some projects' own fields have been added to `fields`. It tells one such set from another. */
  variant?: string;
  /** The field that titles a row. */
  title?: string;
  /** The name of the table that holds a built-in resource's rows. */
  table?: string;
  /** Users can add fields and rules to this built-in resource, and it gets the ordinary forms and imports. */
  isExtensible?: boolean;
  pages?: Pages;
  /** Rights on other resources give all that most people need of it, so editors of permissions keep it out of the way. */
  needsNoEntry?: boolean;
  /** Each row is about another, named in `resource` and `row`. With `history`, that one may have been deleted. */
  about?: "row" | "history";
  /** What several rows are called, where the label names them as a whole. */
  plural?: string;
  /** How to say each action of a resource that stands for rights and has no rows. */
  rights?: Record<string, Record<"somewhere" | "ofOthers", string>>;
  /** The actions that no API key may take, each with the reason. */
  notWithKeys?: Record<string, string>;
  /** The actions whose answer holds a `secret`, which is shown only then. */
  givesSecret?: string[];
  /** It is never set. It tells the type checker what the rows hold. */
  shape?: Shape;
}

export const MAX_DECIMALS = 10;

export type Resources = ReadonlyMap<string, Resource>;

export function fieldOf(resource: Pick<Resource, "fields">, key: string): Field | undefined {
  return resource.fields.find((field) => field.key === key);
}

/** Its fields, and then its lists of related rows. */
export function withRelated({ fields, related = [] }: Resource): Field[] {
  return [...fields, ...related];
}

export function effectOf({ effects }: Resource, action: string): ActionEffect | undefined {
  return effects && Object.hasOwn(effects, action) ? effects[action] : undefined;
}

export function identifyingField(resource: Resource): Field | undefined {
  return resource.fields.find((field) => field.identifies);
}

/** Whether users shape the resource, and can fill it from a file. */
export function isImportable({ builtIn, external, isExtensible, pages }: Resource): boolean {
  return builtIn ? Boolean(isExtensible ?? pages?.isImportable) : !external;
}

/** Whether the ordinary form serves. The other built-in resources hold structured data, and have editors of their own. */
export function hasForm(resource: Resource): boolean {
  return isImportable(resource) || resource.pages !== undefined;
}

/** Whether the ordinary list and row page serve. */
export function hasOrdinaryPages({ builtIn, external, pages }: Resource): boolean {
  return builtIn ? pages !== undefined : !external;
}

export function hasFields(action: string): boolean {
  return action === "view" || action === "create" || action === "edit";
}

/** The fields that an action is decided for, one by one. */
export function fieldsFor(resource: Resource, action: string): Field[] {
  if (!hasFields(action)) return [];
  return resource.fields.filter((field) => {
    if (field.carried) return false;
    if (action === "view") return true;
    return !field.readOnly && (field.write === undefined || (action === "create" && field.write === "fixed"));
  });
}

/** The field that places a row in a project. */
export function placeField(resource: Resource): Field | undefined {
  if (resource.belongs === "itself") return fieldOf(resource, "parent");
  return resource.belongs === "project" ? fieldOf(resource, "project") : undefined;
}

/** Emptying a required reference would store a row that its own type forbids. */
export function onDeleteOf({ onDelete, required }: Pick<Field, "onDelete" | "required">): OnDelete {
  return onDelete ?? (required ? "refuse" : "empty");
}

export function isList(field: { type: DefinedType | FieldType }): boolean {
  return field.type === "choices" || field.type === "references";
}

export function isText(field: Field): boolean {
  return ["text", "longText", "email", "phone", "url"].includes(field.type);
}

export function isFile({ type }: { type: DefinedType | FieldType }): boolean {
  return type === "file" || type === "image";
}
