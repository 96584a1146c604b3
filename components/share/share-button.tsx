"use client";

import { Share2 } from "lucide-react";
import dynamic from "next/dynamic";
import { type ReactNode, useRef, useState } from "react";
import type { RowTarget } from "@/components/row/row-target";
import { Button } from "@/components/ui/button";

const ShareDialog = dynamic(async () => (await import("./share-dialog")).ShareDialog, { ssr: false });

export function ShareButton({ target }: { target: RowTarget }): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  const [isOpen, setOpen] = useState(false);

  function close(): void {
    setOpen(false);
    // The dialog is loaded later than this button, so it does not know where the focus came from.
    requestAnimationFrame(() => button.current?.focus());
  }

  return (
    <>
      <Button ref={button} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <Share2 /> Share
      </Button>
      {isOpen && <ShareDialog target={target} onClose={close} />}
    </>
  );
}
