"use client";

import { createContext, type ReactNode, use, useRef, useState } from "react";
import type { Selection } from "@/lib/tools/bulk/task";

export interface SelectionState {
  selection: Selection;
  /** The ids of the rows on the page, in order. */
  shown: readonly string[];
  has: (id: string) => boolean;
  set: (ids: readonly string[], isSelected: boolean) => void;
  /** With `asRange`, also the rows between this one and the one before. */
  toggle: (id: string, asRange: boolean) => void;
  replace: (selection: Selection) => void;
}

export const NOTHING: Selection = { ids: [] };

const Context = createContext<SelectionState | null>(null);

interface SelectionProviderProps {
  shown: readonly string[];
  /** Names the search and the filter. A selection outlasts paging and sorting, but not a change of this. */
  scope: string;
  children: ReactNode;
}

export function SelectionProvider({ shown, scope, children }: SelectionProviderProps): ReactNode {
  const [state, setState] = useState({ scope, selection: NOTHING });
  if (state.scope !== scope) setState({ scope, selection: NOTHING });
  const anchor = useRef<string>(undefined);
  const { selection } = state;
  const isAll = "allBut" in selection;
  const named = new Set(isAll ? selection.allBut : selection.ids);

  const has = (id: string): boolean => named.has(id) !== isAll;
  const replace = (next: Selection): void => setState({ scope, selection: next });

  function set(ids: readonly string[], isSelected: boolean): void {
    const next = isSelected === isAll ? [...named].filter((id) => !ids.includes(id)) : [...new Set([...named, ...ids])];
    replace(isAll ? { allBut: next } : { ids: next });
  }

  function toggle(id: string, asRange: boolean): void {
    const [from, to] = [shown.indexOf(anchor.current ?? ""), shown.indexOf(id)];
    set(asRange && from >= 0 ? shown.slice(Math.min(from, to), Math.max(from, to) + 1) : [id], !has(id));
    anchor.current = id;
  }

  return <Context value={{ selection, shown, has, set, toggle, replace }}>{children}</Context>;
}

export function useSelection(): SelectionState {
  const state = use(Context);
  if (!state) throw new Error("A selection's control stands outside its list.");
  return state;
}
