"use client";

import { Share2 } from "lucide-react";
import dynamic from "next/dynamic";
import { type ReactNode, useState, useTransition } from "react";
import type { RowTarget } from "@/components/row/row-target";
import { Button } from "@/components/ui/button";
import { orRetry } from "@/components/ui/or-retry";

const ShareDialog = dynamic(() => orRetry(async () => (await import("./share-dialog")).ShareDialog));

export function ShareButton({ target }: { target: RowTarget }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  // The button waits while the dialog's code is fetched.
  const [pending, startTransition] = useTransition();
  return (
    <>
      <Button aria-haspopup="dialog" pending={pending} onClick={() => startTransition(() => setOpen(true))}>
        <Share2 /> Share
      </Button>
      {isOpen && <ShareDialog target={target} onClose={() => setOpen(false)} />}
    </>
  );
}
