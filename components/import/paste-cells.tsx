import { type ReactNode, useState } from "react";
import { useUnsavedWarning } from "@/components/form/use-unsaved-warning";
import { useKeptOverUpgrade } from "@/components/shell/upgrade";
import { Button } from "@/components/ui/button";
import { Textarea } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";

/** A text area this long is slow to draw. */
const MAX_SHOWN = 200_000;

export function PasteCells({
  isPending,
  onCells,
}: {
  isPending: boolean;
  onCells: (cells: string) => void;
}): ReactNode {
  const [cells, setCells] = useState("");
  // It also keeps an idle sign-out from leaving the page.
  useUnsavedWarning(cells.trim() !== "" && !isPending);
  useKeptOverUpgrade("cells", cells || undefined, setCells);
  return (
    <div className="grid grid-cols-1 gap-2">
      <Labelled label="Or paste cells">
        {(control) => (
          <Textarea
            {...control}
            wrap="off"
            spellCheck={false}
            placeholder="Include the row of headers"
            className="max-h-56"
            value={cells}
            onChange={({ target }) => setCells(target.value)}
            onPaste={(event) => {
              const pasted = event.clipboardData.getData("text/plain");
              if (cells !== "" || pasted.length <= MAX_SHOWN) return;
              event.preventDefault();
              onCells(pasted);
            }}
          />
        )}
      </Labelled>
      {cells.trim() !== "" && (
        <Button variant="primary" className="justify-self-end" pending={isPending} onClick={() => onCells(cells)}>
          Use these cells
        </Button>
      )}
    </div>
  );
}
