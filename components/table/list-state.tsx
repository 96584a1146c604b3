"use client";

import { useRouter } from "next/navigation";
import { createContext, type ReactNode, use, useOptimistic, useTransition } from "react";
import { listHref, type ListParams } from "@/lib/rows/listing/params";

interface ListState {
  /** Already holds a change that the server has yet to answer. */
  params: ListParams;
  pending: boolean;
  /** `replace` keeps each keystroke of a search out of the browser's history. */
  change: (change: ListParams, how?: "push" | "replace") => void;
}

const Context = createContext<ListState | null>(null);

/** Keeps a list's state in its address. */
export function ListStateProvider({
  path,
  params,
  children,
}: {
  path: string;
  params: ListParams;
  children: ReactNode;
}): ReactNode {
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const [wanted, setWanted] = useOptimistic(params);

  function change(changed: ListParams, how: "push" | "replace" = "push"): void {
    startTransition(() => {
      setWanted({ ...wanted, ...changed });
      router[how](listHref(path, wanted, changed), { scroll: false });
    });
  }

  return <Context value={{ params: wanted, pending, change }}>{children}</Context>;
}

export function useListState(): ListState {
  const state = use(Context);
  if (!state) throw new Error("A list's control stands outside its list.");
  return state;
}

/** Fades the rows that are about to be replaced. */
export function ListResults({ children }: { children: ReactNode }): ReactNode {
  return (
    <div aria-busy={useListState().pending} className="transition-opacity delay-100 aria-busy:opacity-50">
      {children}
    </div>
  );
}
