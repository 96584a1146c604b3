import type { Clock } from "@/lib/model/conditions/evaluate";
import { type Problem, required } from "@/lib/model/problems/problem";
import { changesOf } from "./edits";
import type { FormDescription } from "./form";
import { isFile, type Field } from "./resource";
import { brokenRules, fieldsOfRule } from "./rules";
import { typingProblem, UPLOADING } from "./typed-value";
import type { Value, Values } from "./value";
import { valueSchema } from "./value-schema";

/** What the server would refuse, as far as the browser can tell. A stored value that is left alone is never at fault. */
export function checkForm(
  form: FormDescription,
  edits: Values,
  locale: string,
  clock: Clock,
  mismatch?: (field: Field, value: Value) => string | undefined,
): Problem[] {
  const changes = changesOf(form, edits);
  const after = { ...form.values };
  const problems: Problem[] = [];

  for (const field of form.fields) {
    const isChanged = Object.hasOwn(changes, field.key);
    if (form.row && !isChanged) continue;
    const input = isChanged ? changes[field.key] : form.values[field.key];
    const { data = null, error } = valueSchema(field).safeParse(input);
    const message = typingProblem(field, input, locale) ?? error?.issues[0]?.message ?? mismatch?.(field, data);
    const code = isFile(field) && input === UPLOADING ? "still-uploading" : "bad-value";
    if (message) problems.push({ path: [field.key], code, message });
    else if (data === null && field.required) problems.push(required([field.key]));
    after[field.key] = data;
  }

  const faulty = problems.map(({ path }) => path[0]);
  const runnable = form.rules.filter((rule) => !fieldsOfRule(rule).some((key) => faulty.includes(key)));
  return [...problems, ...brokenRules(runnable, form.row ? { values: form.values } : null, { values: after }, clock)];
}
