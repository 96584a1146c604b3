import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { SearchInput } from "./inputs";

const PAUSE_MS = 250;

interface PausedSearchProps {
  label: string;
  /** What the address holds. */
  value: string | undefined;
  onSearch: (words: string) => void;
  className?: string;
}

/** A search that asks the server once the typing has paused. */
export function PausedSearch({ label, value, onSearch, className }: PausedSearchProps): ReactNode {
  // Null once it is sent: the address is then the truth, also when Back or a link changes it.
  const [unsent, setUnsent] = useState<string | null>(null);

  function send(): void {
    if (unsent === null) return;
    onSearch(unsent);
    setUnsent(null);
  }

  const sendAfterPause = useEffectEvent(send);
  useEffect(() => {
    const timer = setTimeout(() => sendAfterPause(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [unsent]);

  return (
    <form
      className={className}
      onSubmit={(event) => {
        event.preventDefault();
        send();
      }}
    >
      <SearchInput
        aria-label={label}
        placeholder={label}
        value={unsent ?? value ?? ""}
        onChange={(event) => setUnsent(event.target.value)}
      />
    </form>
  );
}
