"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import type { ImportContext } from "@/lib/tools/import/job/destination";
import { isRunning, type Job } from "@/lib/tools/import/job/job";
import { Columns, type ColumnsProps, type Corrections } from "./columns";
import { FileLine } from "./file-line";
import { Interrupted } from "./interrupted";
import { Preview } from "./preview";
import { Questions } from "./questions";
import { Result } from "./result";
import { Running } from "./running";
import { type Step, Steps } from "./steps";

/** Everything after the upload. The job on the server says which step it is, so a reload loses nothing. */
export function JobSteps({ job, context }: { job: Job; context: ImportContext }): ReactNode {
  const { choices } = job;
  // The job keeps those of the previewed sheet only.
  const [corrections, onCorrect] = useState<Corrections>(choices ? { [choices.sheet]: choices.matches } : {});
  return <CurrentStep key={job.version} {...{ job, context, corrections, onCorrect }} />;
}

function CurrentStep(props: ColumnsProps): ReactNode {
  const { job, context } = props;
  const [isRevising, setRevising] = useState(false);
  const [step, content] = stepOf(props, isRevising, () => setRevising(true));

  // The button that led here is gone, and the focus with it.
  const start = useRef<HTMLDivElement>(null);
  useEffect(() => {
    start.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [job.phase, isRevising]);

  return (
    <>
      <Steps current={step} />
      <div ref={start} tabIndex={-1} role="group" aria-label={step} className="grid grid-cols-1 gap-6 outline-none!">
        <FileLine job={job} context={context} />
        {content}
      </div>
    </>
  );
}

function stepOf(props: ColumnsProps, isRevising: boolean, revise: () => void): [Step, ReactNode] {
  const { job, context } = props;
  const { phase, summary, choices } = job;
  const shared = { job, context };
  if (isRunning(job)) return [phase === "importing" ? "Import" : "Preview", <Running key="step" job={job} />];
  if (phase === "done" && summary) return ["Done", <Result key="step" {...shared} summary={summary} />];
  if (phase === "interrupted" && !isRevising) return ["Import", <Interrupted key="step" job={job} onBack={revise} />];
  if (isRevising || !summary || !choices) return ["Columns", <Columns key="step" {...props} />];
  const { questions } = summary;
  return questions.length > 0
    ? ["Preview", <Questions key="step" job={job} choices={choices} questions={questions} onBack={revise} />]
    : ["Preview", <Preview key="step" {...shared} summary={summary} onBack={revise} />];
}
