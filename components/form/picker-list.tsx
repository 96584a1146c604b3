"use client";

import type { ReactNode } from "react";
import type { Values } from "@/lib/model/resources/value";
import type { Choice } from "@/lib/rows/choices";
import { ChoiceList } from "./choice-list";
import { type AskOffer, useChoiceSearch } from "./use-choice-search";

interface PickerListProps {
  resource: string;
  field: string;
  values?: Values;
  ask?: AskOffer;
  chosen: readonly string[];
  except?: readonly string[];
  onPick: (choice: Choice) => void;
  onCreate?: (singular: string) => void;
}

/** The choices for a reference, searched on the server. */
export function PickerList(props: PickerListProps): ReactNode {
  const { resource, field, values, ask, chosen, except, onPick, onCreate } = props;
  const { answer, status, ...search } = useChoiceSearch(resource, field, values, ask);
  const creatable = answer?.offer?.creatable;
  return (
    <ChoiceList
      {...search}
      choices={answer?.offer?.choices.filter(({ value }) => !except?.includes(value)) ?? []}
      chosen={chosen}
      onPick={onPick}
      status={status ?? (answer?.q ? "Nothing matches." : "There is nothing to choose from.")}
      create={creatable && onCreate ? { label: `New ${creatable}…`, onSelect: () => onCreate(creatable) } : undefined}
    />
  );
}
