"use client";

import { Copy, Download } from "lucide-react";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { Button } from "@/components/ui/button";
import { buttonClass } from "@/components/ui/button-class";

export function RecoveryCodeList({ codes, onDone }: { codes: string[]; onDone: () => void }): ReactNode {
  const text = `${codes.join("\n")}\n`;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      toast.success("Copied the recovery codes");
    } catch {
      toast.error("The browser would not copy them. Download them instead.");
    }
  }

  return (
    <div className="grid gap-4">
      <p ref={focus} tabIndex={-1} className="outline-none">
        <strong className="font-semibold">Keep these recovery codes somewhere safe.</strong> If you lose the app, each
        signs you in once. They are not shown again.
      </p>
      <ul aria-label="Recovery codes" className="grid gap-1 rounded-lg border bg-sunken py-3 text-center font-mono">
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <div className="grid grid-cols-2 gap-2">
        <Button onClick={copy}>
          <Copy /> Copy
        </Button>
        <a download="recovery-codes.txt" href={`data:text/plain,${encodeURIComponent(text)}`} className={buttonClass()}>
          <Download /> Download
        </a>
        <Button variant="primary" className="col-span-2" onClick={onDone}>
          I have saved them
        </Button>
      </div>
    </div>
  );
}

/** The form that had the focus is gone. */
function focus(element: HTMLElement | null): void {
  element?.focus();
}
