"use client";

import { Check, Copy, Download } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { buttonClass } from "@/components/ui/button-class";
import { toClipboard } from "@/components/ui/clipboard";
import { ShownOnce } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { takeFocus } from "./take-focus";

export function RecoveryCodeList({ codes, onDone }: { codes: string[]; onDone: () => void }): ReactNode {
  const text = `${codes.join("\n")}\n`;
  // Said in place, because on a phone a toast would lie on the buttons.
  const [wasCopied, setCopied] = useState<boolean>();

  return (
    <ShownOnce>
      <p ref={takeFocus} tabIndex={-1} className="outline-none">
        <strong className="font-semibold">Keep these recovery codes somewhere safe.</strong> If you lose the app, each
        signs you in once. They are not shown again.
      </p>
      <ul aria-label="Recovery codes" className="grid gap-1 rounded-lg border bg-sunken py-3 text-center font-mono">
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      {wasCopied === false && <Notice tone="danger">The browser would not copy them. Download them instead.</Notice>}
      <div className="grid grid-cols-2 gap-2">
        <Button onClick={async () => setCopied(await toClipboard(text))}>
          {wasCopied ? <Check /> : <Copy />}
          <span aria-live="polite">{wasCopied ? "Copied" : "Copy"}</span>
        </Button>
        <a download="recovery-codes.txt" href={`data:text/plain,${encodeURIComponent(text)}`} className={buttonClass()}>
          <Download /> Download
        </a>
        <Button variant="primary" className="col-span-2" onClick={onDone}>
          I have saved them
        </Button>
      </div>
    </ShownOnce>
  );
}
