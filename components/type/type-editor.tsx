"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { orRetry } from "@/components/ui/or-retry";
import type { TypeView } from "@/lib/domain/record-types/editor-view";
import { ActionList } from "./action-list";
import { BanList } from "./ban-list";
import { FieldList } from "./field-list";
import { SaveBar } from "./save-bar";
import { TypeDetails } from "./type-details";
import { useTypeDraft } from "./use-type-draft";

const FormPreview = dynamic(() => orRetry(async () => (await import("./form-preview")).FormPreview));
const LimitList = dynamic(() => orRetry(async () => (await import("./limit-list")).LimitList));
const RuleList = dynamic(() => orRetry(async () => (await import("./rule-list")).RuleList));

/** `children` stand after the parts that are edited. */
export function TypeEditor({ view, children }: { view: TypeView; children?: ReactNode }): ReactNode {
  const draft = useTypeDraft(view);
  const { shows } = draft;
  const isStoredHere = !draft.type.external;

  return (
    <div className="grid grid-cols-1 gap-8">
      <div className="grid grid-cols-1 items-start gap-x-10 gap-y-8 xl:grid-cols-[minmax(0,1fr)_22rem]">
        <div data-draft className="grid max-w-3xl min-w-0 grid-cols-1 gap-8">
          {view.writable.length === 0 && <Notice>You can look at this record type, but not change it.</Notice>}
          {!draft.resource.builtIn && <TypeDetails draft={draft} />}
          {shows("fields") && <FieldList draft={draft} />}
          {isStoredHere && shows("rules") && <RuleList draft={draft} />}
          {isStoredHere && shows("unique") && <BanList draft={draft} />}
          {isStoredHere && (shows("limit") || shows("limits")) && <LimitList draft={draft} />}
          {(shows("actions") || (shows("without") && !draft.resource.builtIn)) && <ActionList draft={draft} />}
          {children}
          {view.writable.length > 0 && (
            <Notice>
              The rules and defaults that you set here apply to everyone. Each change is recorded in the audit log.
            </Notice>
          )}
        </div>
        {isStoredHere && shows("fields") && <FormPreview draft={draft} />}
      </div>
      <SaveBar draft={draft} />
    </div>
  );
}
