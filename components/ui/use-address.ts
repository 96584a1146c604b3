import { usePathname, useRouter, useSearchParams } from "next/navigation";
import { useOptimistic, useTransition } from "react";

export interface Address<Name extends string> {
  /** Already holds a change that the server has yet to answer. */
  params: Partial<Record<Name, string>>;
  pending: boolean;
  /** An empty value takes its parameter out. */
  change: (values: Partial<Record<Name, string>>) => void;
}

/** The parameters by which the server chooses what a page shows. */
export function useAddress<Name extends string>(): Address<Name> {
  const [router, path] = [useRouter(), usePathname()];
  const [pending, startTransition] = useTransition();
  const [params, setParams] = useOptimistic(Object.fromEntries(useSearchParams()));
  return {
    params: params as Address<Name>["params"],
    pending,
    change: (values) =>
      startTransition(() => {
        const next = Object.fromEntries(Object.entries({ ...params, ...values }).filter(([, value]) => value));
        setParams(next);
        router.replace(`${path}?${new URLSearchParams(next)}`, { scroll: false });
      }),
  };
}
