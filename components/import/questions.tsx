import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/inputs";
import { Isolated } from "@/components/ui/isolated";
import { CARD, Section } from "@/components/ui/section";
import type { Job } from "@/lib/tools/import/job/job";
import type { Choices } from "@/lib/tools/import/job/task";
import type { Question } from "@/lib/tools/import/report";
import { StepActions } from "./step-actions";
import { useTask } from "./use-task";

interface QuestionsProps {
  job: Job;
  choices: Choices;
  questions: Question[];
  onBack: () => void;
}

/** No answer is chosen beforehand: a wrong one would change values with no sign of it. */
export function Questions({ job, choices, questions, onBack }: QuestionsProps): ReactNode {
  const { start, isPending, error } = useTask(job);
  const [answers, setAnswers] = useState(choices.answers);
  return (
    <>
      <Section
        title={questions.length === 1 ? "One thing to settle first" : `${questions.length} things to settle first`}
        description="These cells can be read in more than one way."
      >
        <div className={`${CARD} divide-y`}>
          {questions.map(({ column, kind, message, options }) => (
            <div key={`${column} ${kind}`} className="p-4">
              <fieldset className="grid min-w-0 gap-1">
                <legend className="mb-2 font-medium wrap-anywhere">
                  <Isolated>{message}</Isolated>
                </legend>
                {options.map(({ value, label }) => (
                  <Checkbox
                    key={value}
                    type="radio"
                    name={`${column} ${kind}`}
                    label={label}
                    checked={answers[column]?.[kind] === value}
                    onChange={() => setAnswers({ ...answers, [column]: { ...answers[column], [kind]: value } })}
                  />
                ))}
              </fieldset>
            </div>
          ))}
        </div>
      </Section>
      <StepActions error={error} onBack={onBack}>
        <Button
          variant="primary"
          pending={isPending}
          disabled={questions.some(({ column, kind }) => !answers[column]?.[kind])}
          onClick={() => start({ kind: "preview", choices: { ...choices, answers } })}
        >
          Preview
        </Button>
      </StepActions>
    </>
  );
}
