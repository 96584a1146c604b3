import { type ReactNode, useId, useState } from "react";
import { Button } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/inputs";
import { CARD } from "@/components/ui/section";
import type { CodePage } from "@/lib/tools/import/read/code-pages";

interface EncodingChoiceProps {
  fileName: string;
  codePages: CodePage[];
  onChoose: (encoding: string) => void;
  onCancel: () => void;
}

/** A Czech or Turkish file can pass for a Western one, and only its reader can tell. So nothing is chosen for them. */
export function EncodingChoice({ fileName, codePages, onChoose, onCancel }: EncodingChoiceProps): ReactNode {
  const name = useId();
  const [chosen, setChosen] = useState<string>();
  return (
    <div className={`${CARD} grid grid-cols-1 gap-4 p-4`}>
      <fieldset className="min-w-0">
        <legend className="font-medium">Which of these is spelled right?</legend>
        <p className="mt-1 mb-3 wrap-anywhere text-muted">
          <bdi>{fileName}</bdi> does not say which encoding it uses. If none is right, save it as UTF-8.
        </p>
        <div className="grid grid-cols-1 gap-x-6 gap-y-2 wrap-anywhere sm:grid-cols-2">
          {codePages.map(({ encoding, label, sample }, index) => (
            <Checkbox
              key={encoding}
              type="radio"
              name={name}
              label={sample}
              hint={`${label} (${encoding})`}
              autoFocus={index === 0}
              checked={chosen === encoding}
              onChange={() => setChosen(encoding)}
            />
          ))}
        </div>
      </fieldset>
      <div className="flex flex-wrap justify-end gap-2">
        <Button onClick={onCancel}>Choose another file</Button>
        <Button variant="primary" disabled={!chosen} onClick={() => chosen && onChoose(chosen)}>
          Continue
        </Button>
      </div>
    </div>
  );
}
