import { useEffect, useState } from "react";
import type { Values } from "@/lib/model/resources/value";
import type { Offer } from "@/lib/rows/offer";
import { searchChoices } from "./actions";

const TYPING_PAUSE = 150;

/** Answers in place of the field's own choices, where more than the field decides what is valid. */
export type AskOffer = (q: string) => Promise<Offer>;

interface ChoiceSearch {
  q: string;
  onSearch: (q: string) => void;
  /** The latest answer, and what it was asked. It stays while the next is awaited. */
  answer?: { q: string; offer: Offer | null };
  busy: boolean;
  /** Why there is no offer to show. */
  status?: string;
}

/** Asks the server for a reference's choices as one types. */
export function useChoiceSearch(resource: string, field: string, values?: Values, ask?: AskOffer): ChoiceSearch {
  const [q, onSearch] = useState("");
  // The list is modal, so the other values cannot change while it is open.
  const [askOffer] = useState<AskOffer>(() => ask ?? ((q: string) => searchChoices({ resource, field, q, values })));
  const [answer, setAnswer] = useState<ChoiceSearch["answer"]>();

  useEffect(() => {
    let isWanted = true;
    async function search(): Promise<void> {
      const offer = await askOffer(q).catch(() => null);
      if (isWanted) setAnswer({ q, offer });
    }
    const timer = setTimeout(search, q ? TYPING_PAUSE : 0);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [askOffer, q]);

  const failure = answer?.offer ? undefined : "The server could not be reached. Type to try again.";
  return { q, onSearch, answer, busy: answer?.q !== q, status: answer ? failure : "Searching…" };
}
