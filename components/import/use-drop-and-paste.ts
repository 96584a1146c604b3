import { useEffect, useEffectEvent, useState } from "react";

/** Takes a file that is dropped anywhere on the page, and a file or cells pasted outside a field. True during a drag. */
export function useDropAndPaste(onSource: (source: File | string) => void): boolean {
  const [isOver, setOver] = useState(false);
  const take = useEffectEvent(onSource);

  useEffect(() => {
    const listening = new AbortController();
    const on = <Type extends keyof WindowEventMap>(type: Type, listener: (event: WindowEventMap[Type]) => void): void =>
      addEventListener(type, listener, { signal: listening.signal });

    on("dragover", (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(true);
    });
    on("dragleave", ({ relatedTarget }) => relatedTarget === null && setOver(false));
    on("drop", (event) => {
      setOver(false);
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      take(file);
    });
    on("paste", ({ target, clipboardData }) => {
      if (target instanceof Element && target.closest("input, textarea, [role=dialog]")) return;
      // A spreadsheet copies a picture of its cells too, so text comes first.
      const text = clipboardData?.getData("text/plain") ?? "";
      const source = text.trim().includes("\n") ? text : (clipboardData?.files[0] ?? text);
      if (source) take(source);
    });
    return () => listening.abort();
  }, []);
  return isOver;
}
