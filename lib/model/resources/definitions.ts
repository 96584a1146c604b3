import { z } from "zod";
import type { Condition } from "@/lib/model/conditions/condition";
import { DEFINED_TYPES, MAX_DECIMALS, ON_DELETE } from "./resource";
import type { Value } from "./value";

// The shapes of what types and roles hold. Whether the names in them exist is checked against the whole policy.

export const KEY_PATTERN = /^[a-z0-9][a-z0-9_-]{0,63}$/;
export const KEY_RULE = "Use lower-case letters, digits, - and _, up to 64 of them.";
const FIELD_KEY_RULE = "A field's key starts with a letter and holds only letters, digits, - and _.";
const MAX_LIMITS = 20;
const MAX_FIELDS = 200;

export const keySchema = z.string().regex(KEY_PATTERN, KEY_RULE);
/** Names a resource, which may be a built-in one whose key starts with `_`. */
export const resourceKeySchema = z.string().regex(/^_?[a-z0-9][a-z0-9_-]{0,63}$/, KEY_RULE);
export const fieldKeySchema = z.string().regex(/^[A-Za-z][\w-]{0,63}$/, FIELD_KEY_RULE);
/** Names a field, which may be a built-in one whose key starts with `_`. */
export const fieldNameSchema = z.string().regex(/^_?[A-Za-z][\w-]{0,63}$/, FIELD_KEY_RULE);
export const labelSchema = z.string().trim().min(1).max(200);
const isObject = (value: unknown): boolean => typeof value === "object" && value !== null && !Array.isArray(value);
const condition = z.custom<Condition>(isObject, "A condition maps fields to comparisons.");
const bound = z.union([z.number(), z.string()]);

export const fieldDefinition = z.strictObject({
  type: z.enum(DEFINED_TYPES),
  label: labelSchema.optional(),
  help: z.string().max(500).optional(),
  required: z.boolean().optional(),
  readOnly: z.boolean().optional(),
  default: z.custom<Value>().optional(),
  min: bound.optional(),
  max: bound.optional(),
  decimals: z.int().min(0).max(MAX_DECIMALS).optional(),
  minLength: z.int().positive().optional(),
  maxLength: z.int().positive().optional(),
  pattern: z.string().min(1).max(500).optional(),
  patternHelp: z.string().trim().min(1).max(500).optional(),
  currency: z
    .string()
    .regex(/^[A-Z]{3}$/, "Use a three-letter currency code, such as USD.")
    .optional(),
  options: z
    .array(
      z.union([labelSchema, z.number().transform(String), z.strictObject({ value: labelSchema, label: labelSchema })]),
    )
    .max(1000)
    .optional(),
  to: resourceKeySchema.optional(),
  choices: condition.optional(),
  onDelete: z.enum(ON_DELETE).optional(),
  indexed: z.boolean().optional(),
  personal: z.boolean().optional(),
  roles: z.array(keySchema).optional(),
  from: keySchema.optional(),
  via: fieldKeySchema.optional(),
  sum: fieldKeySchema.optional(),
  count: z.literal(true).optional(),
  where: condition.optional(),
});

const limitDefinition = z.strictObject({
  max: z.union([z.number().positive(), z.strictObject({ ref: z.string().max(200) })]),
  per: z.array(fieldKeySchema).default([]),
  sum: fieldKeySchema.optional(),
  during: z.tuple([fieldKeySchema, fieldKeySchema]).optional(),
  when: condition.optional(),
  field: fieldKeySchema.optional(),
  message: z.string().trim().min(1).max(500).optional(),
});

const effectDefinition = z.strictObject({
  when: condition.optional(),
  set: z.record(fieldKeySchema, z.custom<Value>()),
});

const ruleDefinition = z.strictObject({
  when: condition.optional(),
  require: condition,
  field: fieldKeySchema.optional(),
  message: z.string().trim().min(1).max(500),
});

export const entryDefinition = z.strictObject({
  resource: resourceKeySchema,
  actions: z.array(keySchema).min(1, "Name at least one action."),
  fields: z.array(fieldNameSchema).optional(),
  except: z.array(fieldNameSchema).optional(),
  when: condition.optional(),
  check: condition.optional(),
});

const excludes = z.union([z.array(keySchema), z.literal("all"), z.strictObject({ except: z.array(keySchema) })]);

export const PRIVACY_LEVELS = ["all", "crew", "me"] as const;

export const ROLE_SCHEMAS = {
  includes: z.array(keySchema),
  allow: z.array(entryDefinition),
  deny: z.array(entryDefinition.omit({ check: true })),
  excludes,
};

export const TYPE_SCHEMAS = {
  fields: z
    .record(fieldKeySchema, fieldDefinition)
    .refine((fields) => Object.keys(fields).length <= MAX_FIELDS, `A resource has at most ${MAX_FIELDS} fields.`),
  actions: z.array(keySchema),
  without: z.array(keySchema),
  rules: z.array(ruleDefinition),
  unique: z.array(z.array(fieldKeySchema).min(1)),
  limit: limitDefinition,
  limits: z.array(limitDefinition).max(MAX_LIMITS, `A resource has at most ${MAX_LIMITS} limits.`),
  effects: z.record(keySchema, effectDefinition),
};

export type FieldDefinition = z.output<typeof fieldDefinition>;
export type Entry = z.output<typeof entryDefinition>;
export type Excludes = z.output<typeof excludes>;
export type PrivacyLevel = (typeof PRIVACY_LEVELS)[number];
