import { REQUIRED } from "@/lib/model/problems/problem";
import type { Field } from "@/lib/model/resources/resource";
import { typingProblem } from "@/lib/model/resources/typed-value";
import { isEmpty, textsOf, type Values } from "@/lib/model/resources/value";
import { valueSchema } from "@/lib/model/resources/value-schema";
import type { BulkKind, BulkOffer, OfferedRole } from "@/lib/rows/listing/bulk-offer";
import type { Task } from "@/lib/tools/bulk/task";

/** One input of a task's form. */
export interface Question {
  /** Its key among the answers. */
  name: string;
  /** The resource under which a picker asks for its choices. */
  resource: string;
  field: Field;
}

export interface Subject {
  kind: Task["kind"];
  offer: BulkOffer;
  resource: string;
  /** The name of the workspace's time zone. */
  zone: string;
}

const FIRST_DAY: Field = { key: "from", label: "First day", type: "date", help: "Leave empty to start now." };

/** What a task needs to know. Later questions follow from earlier answers. */
export function questionsOf({ kind, offer, resource, zone }: Subject, answers: Values): Question[] {
  const ask = (field: Field, name = field.key, of = "assignments"): Question => ({ name, resource: of, field });
  if (kind === "edit") {
    const options = offer.fields.map(({ key, label }) => ({ value: key, label }));
    const which = ask({ key: "field", label: "Field", type: "choice", required: true, options });
    const field = offer.fields.find(({ key }) => key === answers.field);
    const help = field?.required ? field.help : `${field?.help ?? ""} Leave it empty to clear it.`.trim();
    return field ? [which, ask({ ...field, help }, `value:${field.key}`, resource)] : [which];
  }
  if (kind !== "give" && kind !== "end") return [];

  const isCrew = resource === "assignments";
  const roles = offer[kind];
  const needsProject = !isCrew && roles.find(({ key }) => key === answers.role)?.scope === "project";
  const project: Field = { key: "project", label: "Project", type: "reference", to: "projects", required: true };
  const place = kind === "give" ? ask(project) : ask({ ...project, key: "id" }, "project", "projects");
  const ifEmpty = kind === "end" ? "ends it now" : "has no end";
  const lastDay: Field = {
    key: "until",
    label: "Last day",
    type: "date",
    help: `Included, ${zone}. Empty ${ifEmpty}.`,
  };
  const terms =
    kind === "end"
      ? [ask(lastDay)]
      : offer.terms.map((field) =>
          field.added ? ask(field, `value:${field.key}`) : ask(field.key === "from" ? FIRST_DAY : lastDay),
        );
  return [ask(roleField(roles, isCrew, kind)), ...(needsProject ? [place] : []), ...terms];
}

/** No role can have this key. */
const EVERY_ROLE = "*";

function roleField(roles: readonly OfferedRole[], isCrew: boolean, kind: Task["kind"]): Field {
  const options = roles.map(({ key, name, scope }) => ({
    value: key,
    label: scope === "project" && !isCrew ? `${name} (on a project)` : name,
  }));
  if (isCrew && kind === "end") options.unshift({ value: EVERY_ROLE, label: "All their roles here" });
  return { key: "role", label: "Role", type: "choice", required: true, options };
}

/** What is wrong with the answers, by name. */
export function problemsOf(questions: readonly Question[], answers: Values, locale: string): Record<string, string> {
  const problems = questions.flatMap(({ name, field }) => {
    const value = answers[name] ?? null;
    const parsed = valueSchema(field).safeParse(value);
    const isBackwards = name === "until" && value && answers.from && String(value) < String(answers.from);
    const problem =
      typingProblem(field, value, locale) ??
      parsed.error?.issues[0]?.message ??
      (field.required && isEmpty(parsed.data) ? REQUIRED : undefined) ??
      (isBackwards ? "The last day cannot be before the first." : undefined);
    return problem ? [[name, problem] as const] : [];
  });
  return Object.fromEntries(problems);
}

/** An answer to a question that is no longer asked does not count. */
export function taskOf(kind: BulkKind, questions: readonly Question[], answers: Values): Task {
  const given = questions.filter(({ name }) => !isEmpty(answers[name]));
  const text = (name: string): string | undefined =>
    given.some((question) => question.name === name) ? textsOf(answers[name])[0] : undefined;
  const [role = "", project, lastDay] = ["role", "project", "until"].map(text);
  switch (kind) {
    case "edit":
      return { kind, field: text("field") ?? "", value: answers[`value:${text("field")}`] ?? null };
    case "give": {
      const values = given.filter(({ field }) => field.added).map(({ name, field }) => [field.key, answers[name]]);
      return { kind, role, project, firstDay: text("from"), lastDay, values: Object.fromEntries(values) };
    }
    case "end":
      return { kind, role: role === EVERY_ROLE ? undefined : role, project, lastDay };
    default:
      return { kind };
  }
}
