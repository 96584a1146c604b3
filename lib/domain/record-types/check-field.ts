import { type Policy, resourceOf } from "@/lib/access/policy";
import { check } from "@/lib/model/conditions/check";
import { operandsOf } from "@/lib/model/conditions/operands";
import { isTime } from "@/lib/model/conditions/terms";
import { MAX_PROBLEMS, type Problem, under, unknownName } from "@/lib/model/problems/problem";
import type { FieldDefinition } from "@/lib/model/resources/definitions";
import { describeField } from "@/lib/model/resources/describe";
import { parseValue } from "@/lib/model/resources/parse-value";
import { faultOfPattern, patternMismatch } from "@/lib/model/resources/pattern";
import { fieldOf, hasForm, isFile, TOTAL_KINDS, type Field, type Resource } from "@/lib/model/resources/resource";
import { isRef, type Value } from "@/lib/model/resources/value";
import { inSentence, listOf, suggest } from "@/lib/model/resources/words";
import { checkValues } from "./check-values";
import { SETTING_TYPES, takes, whyNotOnDelete } from "./field-types";

/** The resources that a reference may point to. */
export function referenceTargets(policy: Policy): Resource[] {
  return [...policy.resources.values()].filter(({ key, builtIn, external }) =>
    builtIn ? ["people", "projects", "_groups"].includes(key) : !external,
  );
}

export function checkField(policy: Policy, resource: Resource, key: string, definition: FieldDefinition): Problem[] {
  const field = describeField(key, definition);
  const problems: Problem[] = [];
  const fault = (setting: string, message: string): void => void problems.push({ path: [setting], message });

  for (const [setting, types] of Object.entries<string[]>(SETTING_TYPES)) {
    if (setting in definition && !types.includes(definition.type))
      fault(setting, `“${setting}” does not apply to a ${definition.type} field.`);
  }
  if (takes(definition.type, "via"))
    return problems.length > 0 ? problems : checkRowsFrom(policy, resource, definition);
  if (field.readOnly && field.required && field.default === undefined)
    fault("required", "Nobody can fill in a read-only field, so it needs a default to be required.");
  const [isRefDefault, badPattern] = [isRef(field.default), field.pattern && faultOfPattern(field.pattern)];
  const badDefault = isRefDefault
    ? faultOfPreset(policy, field, field.default ?? null)
    : !badPattern && patternMismatch(field, field.default);
  if (badPattern) fault("pattern", badPattern);
  if (badDefault) fault("default", badDefault);
  if (resource.key !== "people" && (field.personal || field.roles)) {
    fault(field.personal ? "personal" : "roles", "Only fields of people can be personal, or belong to a role.");
  }
  for (const role of field.roles?.filter((key) => !policy.roles.has(key)).slice(0, MAX_PROBLEMS) ?? [])
    problems.push(unknownName(["roles"], "role", role, policy.roles.keys()));
  if (field.type === "choice" || field.type === "choices") {
    const values = (field.options ?? []).map(({ value }) => value);
    if (values.length === 0) fault("options", "Give at least one option.");
    if (new Set(values).size < values.length) fault("options", "Two options are the same.");
  }
  if (isFile(field) && field.default !== undefined) fault("default", "A file has no default.");
  if (isFile(field) && field.required && !field.roles && ["people", "assignments"].includes(resource.key)) {
    fault("required", "This file cannot be required, since nobody can attach one while they register or are invited.");
  }
  const unfit = field.onDelete && whyNotOnDelete(resource, field, field.onDelete);
  if (unfit) fault("onDelete", unfit);
  if (field.type === "reference" || field.type === "references") problems.push(...checkTarget(policy, resource, field));
  return problems.length > 0 ? problems : checkValues(field);
}

function checkTarget(policy: Policy, source: Resource, field: Field): Problem[] {
  if (!field.to) return [{ path: ["to"], message: "Say what it refers to, with “to”." }];
  const targets = referenceTargets(policy).map(({ key }) => key);
  if (!targets.includes(field.to)) {
    const message = `There is no “${field.to}” to refer to.${suggest(field.to, targets)}`;
    return [{ ...unknownName(["to"], "resource", field.to, []), message }];
  }
  const resource = resourceOf(policy, field.to);
  if (field.default !== undefined && !isRef(field.default)) return [{ path: ["default"], message: ONLY_REF }];
  const { problem } = check(field.choices ?? {}, { resource, resources: policy.resources, source });
  return problem ? under(["choices"], [problem]) : [];
}

const ONLY_REF = "A reference can only be filled in from the person acting, as in { ref: actor.id }.";

/** What is wrong with a default, or with a value that an effect sets. */
export function faultOfPreset({ resources }: Policy, field: Field, preset: Value): string | undefined {
  if (!isRef(preset)) {
    if (preset !== null && (field.to || isFile(field))) return field.to ? ONLY_REF : "A file can only be emptied.";
    const { value, problems } = parseValue(field, preset);
    return problems?.[0]?.message ?? patternMismatch(field, value);
  }
  if (preset.ref === "now")
    return isTime(field) ? undefined : `“${field.label}” holds no date, so it cannot be set to now.`;
  const source = resources.get("people")?.fields.find(({ key, total }) => `actor.${key}` === preset.ref && !total);
  if (!source) return `“${preset.ref}” is neither “now” nor a field of the person acting, such as actor.id.`;
  const isAlike = source.type === field.type && source.to === field.to && !isFile(field);
  return isAlike ? undefined : `“${field.label}” holds another kind of value than “${preset.ref}”.`;
}

/** A related list and a total both take the rows of one resource that point to this one. */
function checkRowsFrom(policy: Policy, resource: Resource, definition: FieldDefinition): Problem[] {
  const { type, from = "", via = "", where } = definition;
  const problem = (setting: string, message: string): Problem[] => [{ path: [setting], message }];
  const sources = [...policy.resources.values()].filter(hasForm);
  const rows = sources.find(({ key }) => key === from);
  if (resource.external) return problem("type", "Nothing can point to a row that another program keeps.");
  if (!from) return problem("from", "Say which rows it takes, with “from”.");
  if (!rows)
    return [
      unknownName(
        ["from"],
        "resource",
        from,
        sources.map(({ key }) => key),
      ),
    ];
  const back = rows.fields.filter(({ key, to }) => to === resource.key && key !== "id").map(({ key }) => key);
  if (!back.includes(via)) {
    const advice =
      back.length > 0
        ? `Use ${listOf(
            back.map((key) => `“${key}”`),
            "disjunction",
          )}.`
        : "They have none that does.";
    return problem("via", `“via” must name a reference of ${inSentence(rows.label)} that points back here. ${advice}`);
  }
  if (type === "related") return [];

  const [kind, another] = TOTAL_KINDS.filter((each) => definition[each] !== undefined);
  if (!kind || another) return problem(another ?? "type", "A total has one of “sum”, “min”, “max” or “count: true”.");
  const source = fieldOf(rows, String(definition[kind]));
  const isFit =
    source && !source.total && (["number", "money"].includes(source.type) || (kind !== "sum" && isTime(source)));
  if (kind !== "count" && !isFit)
    return problem(
      kind,
      `There is no number${kind === "sum" ? "" : ", date"} or amount of money “${definition[kind]}” on ${inSentence(rows.label)}.`,
    );
  const checked = check(where ?? {}, { resource: rows, resources: policy.resources });
  if (checked.problem) return under(["where"], [checked.problem]);
  const readsProfile = operandsOf(checked.test, "actor").some(({ field }) => field.key !== "id");
  return readsProfile ? problem("where", "Of the person acting, a total can read only who they are.") : [];
}
