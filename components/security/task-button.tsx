"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Dialog } from "@/components/ui/dialog";

interface TaskButtonProps {
  trigger: ReactNode;
  title: string;
  description?: string;
  children: (close: () => void) => ReactNode;
}

/** The page is refreshed only as the dialog closes, so that codes which are shown once stay until then. */
export function TaskButton({ children, ...dialog }: TaskButtonProps): ReactNode {
  const router = useRouter();
  const [isOpen, setOpen] = useState(false);

  function onOpenChange(open: boolean): void {
    setOpen(open);
    if (!open) router.refresh();
  }

  return (
    <Dialog {...dialog} open={isOpen} onOpenChange={onOpenChange}>
      {children(() => onOpenChange(false))}
    </Dialog>
  );
}
