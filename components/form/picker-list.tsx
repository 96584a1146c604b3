"use client";

import { type ReactNode, useEffect, useState } from "react";
import type { Values } from "@/lib/resources/resource";
import type { Choice } from "@/lib/rows/choices";
import type { Offer } from "@/lib/rows/offer";
import { searchChoices } from "./actions";
import { ChoiceList } from "./choice-list";

const TYPING_PAUSE = 150;

interface PickerListProps {
  resource: string;
  field: string;
  values?: Values;
  chosen: readonly string[];
  except?: readonly string[];
  onPick: (choice: Choice) => void;
  onCreate?: (singular: string) => void;
}

/** The choices for a reference, searched on the server. */
export function PickerList({ resource, field, values, chosen, except, onPick, onCreate }: PickerListProps): ReactNode {
  const [q, setQ] = useState("");
  // The list is modal, so the other values cannot change while it is open.
  const [source] = useState(values);
  const [answer, setAnswer] = useState<{ q: string; offer: Offer | null }>();

  useEffect(() => {
    let isWanted = true;
    async function search(): Promise<void> {
      const offer = await searchChoices({ resource, field, q, values: source }).catch(() => null);
      if (isWanted) setAnswer({ q, offer });
    }
    const timer = setTimeout(search, q ? TYPING_PAUSE : 0);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [resource, field, q, source]);

  const creatable = answer?.offer?.creatable;
  return (
    <ChoiceList
      q={q}
      onSearch={setQ}
      choices={answer?.offer?.choices.filter(({ value }) => !except?.includes(value)) ?? []}
      chosen={chosen}
      onPick={onPick}
      busy={answer?.q !== q}
      status={statusOf(answer)}
      create={creatable && onCreate ? { label: `New ${creatable}…`, onSelect: () => onCreate(creatable) } : undefined}
    />
  );
}

function statusOf(answer?: { q: string; offer: Offer | null }): string {
  if (!answer) return "Searching…";
  if (!answer.offer) return "The server could not be reached. Type to try again.";
  return answer.q ? "Nothing matches." : "There is nothing to choose from.";
}
