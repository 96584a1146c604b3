import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";

/** `sentences` say which fields that a deny reads are empty, and on how many rows. */
export function EmptyReadsNotice({ deny, sentences }: { deny: string; sentences: string[] }): ReactNode {
  if (sentences.length === 0) return null;
  return (
    <Notice tone="warning">
      {sentences.join(" ")} {deny} can miss such rows. Fill the field in, or also deny where it is empty.
    </Notice>
  );
}
