"use client";

import { useEffect } from "react";

/** Marks the page once its scripts run. Until then a click on a button would be lost, so the styles hold it back. */
export function MarkReady(): null {
  useEffect(() => {
    document.documentElement.dataset.ready = "";
  }, []);
  return null;
}
