import { z } from "zod";
import type { Condition } from "@/lib/model/conditions/condition";
import { FIELD_TYPES, ON_DELETE, type Value } from "./resource";

// The shapes of what types and roles hold. Whether the names in them exist is checked against the whole policy.

export const KEY_PATTERN = /^[a-z0-9][a-z0-9_-]{0,63}$/;
export const KEY_RULE = "Use lower-case letters, digits, - and _, up to 64 of them.";
const MAX_FIELDS = 200;

const key = z.string().regex(KEY_PATTERN, KEY_RULE);
const fieldKey = z
  .string()
  .regex(/^[A-Za-z][\w-]{0,63}$/, "A field's key starts with a letter and holds only letters, digits, - and _.");
const label = z.string().trim().min(1).max(200);
const domain = z
  .string()
  .trim()
  .toLowerCase()
  .max(253)
  .regex(
    /^([\p{L}\p{M}\p{N}-]+\.)+[\p{L}\p{M}\p{N}-]+$/u,
    "Enter each domain as it stands after the @, such as example.com.",
  );
const isObject = (value: unknown): boolean => typeof value === "object" && value !== null && !Array.isArray(value);
const condition = z.custom<Condition>(isObject, "A condition maps fields to comparisons.");
const bound = z.union([z.number(), z.string()]);

const fieldDefinition = z.strictObject({
  type: z.enum(FIELD_TYPES),
  label: label.optional(),
  help: z.string().max(500).optional(),
  required: z.boolean().optional(),
  default: z.custom<Value>().optional(),
  min: bound.optional(),
  max: bound.optional(),
  maxLength: z.int().positive().optional(),
  currency: z
    .string()
    .regex(/^[A-Z]{3}$/, "Use a three-letter currency code, such as USD.")
    .optional(),
  options: z
    .array(z.union([label, z.number().transform(String), z.strictObject({ value: label, label })]))
    .max(1000)
    .optional(),
  to: key.optional(),
  choices: condition.optional(),
  onDelete: z.enum(ON_DELETE).optional(),
  indexed: z.boolean().optional(),
  personal: z.boolean().optional(),
  roles: z.array(key).optional(),
});

const ruleDefinition = z.strictObject({
  when: condition.optional(),
  require: condition,
  field: fieldKey.optional(),
  message: z.string().trim().min(1).max(500),
});

export const entryDefinition = z.strictObject({
  resource: key,
  actions: z.array(key).min(1, "Name at least one action."),
  fields: z.array(fieldKey).optional(),
  except: z.array(fieldKey).optional(),
  when: condition.optional(),
  check: condition.optional(),
});

const excludes = z.union([z.array(key), z.literal("all"), z.strictObject({ except: z.array(key) })]);

export const PRIVACY_LEVELS = ["all", "crew", "me"] as const;

/** The schema of each `data` field, by resource and field. */
export const DATA_SCHEMAS: Record<string, z.ZodType> = {
  // Sorted, so that the same choices in another order are no change.
  "people.privacy": z
    .record(fieldKey, z.enum(PRIVACY_LEVELS))
    .transform((levels) => Object.fromEntries(Object.entries(levels).sort(([a], [b]) => (a < b ? -1 : 1)))),
  "roles.includes": z.array(key),
  "roles.allow": z.array(entryDefinition),
  "roles.deny": z.array(entryDefinition.omit({ check: true })),
  "roles.excludes": excludes,
  "shares.actions": z.array(key),
  "shares.fields": z.array(fieldKey).min(1, "Name at least one field, or leave the list out to share them all."),
  "api-keys.resources": z.array(key).min(1, "Name at least one resource, or leave the list out for all of them."),
  "invitations.details": z.record(fieldKey, z.unknown()),
  "settings.ssoDomains": z.array(domain).max(200),
  "settings.ssoGroupRoles": z.array(z.strictObject({ group: label, role: key })).max(200),
  "types.fields": z
    .record(fieldKey, fieldDefinition)
    .refine((fields) => Object.keys(fields).length <= MAX_FIELDS, `A resource has at most ${MAX_FIELDS} fields.`),
  "types.actions": z.array(key),
  "types.without": z.array(key),
  "types.rules": z.array(ruleDefinition),
  "types.unique": z.array(z.array(fieldKey).min(1)),
  "types.limit": z.strictObject({ max: z.int().positive(), per: z.array(fieldKey).default([]) }),
};

export type FieldDefinition = z.output<typeof fieldDefinition>;
export type Entry = z.output<typeof entryDefinition>;
export type Excludes = z.output<typeof excludes>;
export type PrivacyLevel = (typeof PRIVACY_LEVELS)[number];
