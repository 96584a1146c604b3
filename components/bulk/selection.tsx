"use client";

import { createContext, type ReactNode, use, useRef, useState } from "react";
import type { Selection, Versions } from "@/lib/tools/bulk/task";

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
  /** The rows on the page that can be selected, in order, each with the versions of what it shows. */
  rows: readonly { id: string; versions: Versions }[];
  /** Names the search and the filter. A selection outlasts paging and sorting, but not a change of this. */
  scope: string;
  children: ReactNode;
}

export function SelectionProvider({ rows, scope, children }: SelectionProviderProps): ReactNode {
  const [state, setState] = useState({ scope, selection: NOTHING });
  if (state.scope !== scope) setState({ scope, selection: NOTHING });
  const anchor = useRef<string>(undefined);
  const shown = rows.map(({ id }) => id);
  const versionsOf = (some: typeof rows): [string, number][] =>
    some.flatMap(({ versions }) => Object.entries(versions));
  // A row keeps the version at which it was ticked, even if the page has been refreshed behind a dialog.
  const seen = { ...Object.fromEntries(versionsOf(rows)), ...state.selection.seen };
  const selection = { ...state.selection, seen };
  const isAll = "allBut" in selection;
  const named = new Set(isAll ? selection.allBut : selection.ids);

  const has = (id: string): boolean => named.has(id) !== isAll;

  function replace(next: Selection): void {
    const isTicked = (id: string): boolean => ("ids" in next ? next.ids.includes(id) : !next.allBut.includes(id));
    const unticked = new Map(versionsOf(rows.filter(({ id }) => !isTicked(id))));
    const kept = next === NOTHING ? [] : Object.entries(seen).filter(([id]) => !unticked.has(id));
    setState({ scope, selection: { ...next, seen: Object.fromEntries(kept) } });
  }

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
