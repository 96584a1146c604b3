"use client";

import { useEffect } from "react";
import { toast } from "sonner";
import { UPGRADED, watchForUpgrade } from "./upgrade";

function askToReload(): void {
  const action = { label: "Reload", onClick: () => location.reload() };
  toast.info(UPGRADED, { id: "upgraded", duration: Infinity, action });
}

export function UpgradeNotice(): null {
  useEffect(() => watchForUpgrade(askToReload), []);
  return null;
}
