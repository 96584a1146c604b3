"use client";

import { type FormEvent, type ReactNode, useState } from "react";
import { ConditionBuilder } from "@/components/condition/condition-builder";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import type { Condition } from "@/lib/model/conditions/condition";
import { isComplete } from "@/lib/model/conditions/outline";
import type { Vocabulary } from "@/lib/model/conditions/terms";
import { inSentence } from "@/lib/model/resources/words";

interface FilterDialogProps {
  vocabulary: Vocabulary;
  filter: Condition | undefined;
  onApply: (filter: Condition | undefined) => void;
  onClose: () => void;
}

export function FilterDialog({ vocabulary, filter, onApply, onClose }: FilterDialogProps): ReactNode {
  const [draft, setDraft] = useState(filter);
  const [wasTried, setTried] = useState(false);

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (isComplete(draft)) onApply(draft);
    else setTried(true);
  }

  return (
    <Dialog open wide onOpenChange={onClose} title={`Filter ${inSentence(vocabulary.resource.label)}`}>
      <form noValidate onSubmit={submit}>
        <div className="grid gap-3">
          <ConditionBuilder {...vocabulary} label="Filter" lead="Where" value={draft} onChange={setDraft} />
          {wasTried && !isComplete(draft) && <Notice tone="danger">Give each line a value, or remove the line.</Notice>}
        </div>
        <DialogActions>
          <Button type="submit" variant="primary">
            Apply filter
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
