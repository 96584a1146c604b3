import type { ReactNode } from "react";

export function Sentences({ label, sentences }: { label: string; sentences: readonly string[] }): ReactNode {
  return (
    <ul aria-label={label} className="grid list-disc gap-0.5 pl-4 wrap-anywhere marker:text-control empty:hidden">
      {sentences.map((sentence, index) => (
        <li key={index}>{sentence}</li>
      ))}
    </ul>
  );
}
