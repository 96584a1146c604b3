"use client";

import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { SearchInput } from "@/components/ui/inputs";
import { useListState } from "./list-state";

const PAUSE_MS = 250;

export function ListSearch({ label }: { label: string }): ReactNode {
  const { params, change } = useListState();
  // Null once it is sent: the address is then the truth, also when Back or a link changes it.
  const [unsent, setUnsent] = useState<string | null>(null);

  function send(): void {
    if (unsent === null) return;
    change({ q: unsent }, "replace");
    setUnsent(null);
  }

  const sendAfterPause = useEffectEvent(send);
  useEffect(() => {
    const timer = setTimeout(() => sendAfterPause(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [unsent]);

  return (
    <form
      role="search"
      className="min-w-32 flex-1 sm:max-w-72"
      onSubmit={(event) => {
        event.preventDefault();
        send();
      }}
    >
      <SearchInput
        aria-label={label}
        placeholder={label}
        value={unsent ?? params.q ?? ""}
        onChange={(event) => setUnsent(event.target.value)}
      />
    </form>
  );
}
