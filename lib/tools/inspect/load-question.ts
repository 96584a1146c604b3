import { resourceOf } from "@/lib/access/policy";
import { inSentence } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { listStored } from "@/lib/rows/list";
import { type QuestionForm, questionForm } from "./question-form";

export interface Question {
  form: QuestionForm;
  /** The row that is meant: the chosen one, or the only one that there can be. */
  row?: string;
  /** What stands in place of the picker where a row is needed and the asker sees none. */
  noRows?: string;
}

/** The question's form, without a picker in which there would be nothing to choose. */
export async function loadQuestion(
  asker: Actor,
  chosen: { resource?: string; action?: string; row?: string },
  isWho: boolean,
): Promise<Question> {
  const form = questionForm(asker.access, chosen, isWho);
  const { row: picker, ...bare } = form;
  const isSingle = picker?.resource === "settings";
  if (!picker || chosen.row) return { form: isSingle ? bare : form, row: chosen.row };

  const resource = resourceOf(asker.access.policy, picker.resource);
  const page = await listStored(asker, resource, { limit: 1, maxTotal: 0 });
  const first = page.ok ? page.items[0] : undefined;
  if (first) return isSingle ? { form: bare, row: first.id } : { form };
  // The same words whether there are none or all are hidden.
  const noRows = `You see no ${inSentence(resource.label)} to ask about`;
  return { form: bare, ...(picker.required && { noRows }) };
}
