import { type ReactNode, useEffect, useState } from "react";
import { searchChoices } from "@/components/form/actions";
import { ChoiceList } from "@/components/form/choice-list";
import type { Choice } from "@/lib/rows/choices";

const TYPING_PAUSE = 150;

/** The people whom one may view, and anyone else by their exact e-mail, which the server checks on adding. */
export function PeopleSearch({
  chosen,
  onPick,
}: {
  chosen: readonly string[];
  onPick: (choice: Choice) => void;
}): ReactNode {
  const [q, setQ] = useState("");
  const [answer, setAnswer] = useState<{ q: string; choices?: Choice[] }>();

  useEffect(() => {
    let isWanted = true;
    async function search(): Promise<void> {
      const offer = await searchChoices({ resource: "assignments", field: "person", q }).catch(() => undefined);
      if (isWanted) setAnswer({ q, choices: offer?.choices });
    }
    const timer = setTimeout(search, q ? TYPING_PAUSE : 0);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [q]);

  const [found, email] = [answer?.choices ?? [], answer?.q.trim().toLowerCase() ?? ""];
  const isNewEmail = /^\S+@\S+\.\S+$/.test(email) && !found.some(({ detail }) => detail === email);
  const status = answer?.choices
    ? "Nobody matches. Type a whole e-mail to add or invite someone."
    : "The search failed.";
  return (
    <ChoiceList
      q={q}
      onSearch={setQ}
      choices={
        isNewEmail ? [...found, { value: email, label: email, detail: "Add by e-mail, or invite if new" }] : found
      }
      chosen={chosen}
      onPick={(choice) => {
        onPick(choice);
        setQ("");
      }}
      busy={answer?.q !== q}
      status={answer ? status : "Searching…"}
    />
  );
}
