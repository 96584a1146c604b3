"use client";

import { useRouter, useSearchParams } from "next/navigation";
import { type ReactNode, useOptimistic, useTransition } from "react";
import { Select } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { Outdated } from "@/components/ui/outdated";
import { routes } from "@/lib/base/routes";

export function PairPicker({
  roles,
  a = "",
  b = "",
  children,
}: {
  roles: { key: string; name: string }[];
  a?: string;
  b?: string;
  /** The comparison. */
  children: ReactNode;
}): ReactNode {
  const router = useRouter();
  const differences = useSearchParams().get("differences");
  const [pair, setPair] = useOptimistic([a, b]);
  const [isComparing, startTransition] = useTransition();

  function choose(next: string[]): void {
    startTransition(() => {
      setPair(next);
      router.replace(routes.compareRoles(next[0], next[1], differences));
    });
  }

  return (
    <>
      <div className="grid max-w-xl grid-cols-2 gap-3">
        {["First role", "Second role"].map((label, index) => (
          <Labelled key={label} label={label}>
            {(control) => (
              <Select
                {...control}
                value={pair[index]}
                onChange={(event) => choose(pair.with(index, event.target.value))}
              >
                <option value="" disabled>
                  Choose…
                </option>
                {roles.map(({ key, name }) => (
                  <option key={key} value={key} disabled={key === pair[1 - index]}>
                    {name}
                  </option>
                ))}
              </Select>
            )}
          </Labelled>
        ))}
      </div>
      <Outdated when={isComparing}>{children}</Outdated>
    </>
  );
}
