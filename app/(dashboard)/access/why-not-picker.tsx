"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useOptimistic, useTransition } from "react";
import { Labelled } from "@/components/ui/labelled";
import { type AccessParams, routes } from "@/lib/base/routes";
import { PersonPicker } from "./person-picker";

/** From who can, to why someone else cannot. */
export function WhyNotPicker({ question }: { question: AccessParams }): ReactNode {
  const router = useRouter();
  const [chosen, choose] = useOptimistic<string | undefined>(undefined);
  const [isAsking, startAsking] = useTransition();
  return (
    <Labelled
      label="Is someone missing?"
      hint={isAsking ? "Finding out why…" : "Choose them to see why."}
      className="sm:max-w-72"
    >
      {(control) => (
        <PersonPicker
          {...control}
          value={chosen ?? null}
          onChange={(person) =>
            startAsking(() => {
              choose(person);
              router.push(routes.access({ ...question, ask: null, person }));
            })
          }
        />
      )}
    </Labelled>
  );
}
