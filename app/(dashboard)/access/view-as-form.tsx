"use client";

import { Eye } from "lucide-react";
import { type ReactNode, useRef, useState, useTransition } from "react";
import { Button } from "@/components/ui/button";
import { Labelled } from "@/components/ui/labelled";
import { searchViewable } from "@/components/view-as/actions";
import { startViewingAs } from "@/components/view-as/start";
import { routes } from "@/lib/base/routes";
import { PersonPicker } from "./person-picker";

export function ViewAsForm({ initial }: { initial?: string }): ReactNode {
  const [person, setPerson] = useState(initial);
  const [isMissing, setMissing] = useState(false);
  const panel = useRef<HTMLDivElement>(null);
  const [pending, startTransition] = useTransition();

  function start(): void {
    if (person) return startTransition(() => startViewingAs(person, routes.home));
    setMissing(true);
    panel.current?.querySelector<HTMLElement>("[role=combobox]")?.focus();
  }

  return (
    <div ref={panel} className="grid justify-items-start gap-4 rounded-lg border bg-sunken p-4">
      <p className="max-w-prose text-muted">
        See the dashboard as someone else does, as far as you may see it too. You cannot change anything meanwhile, and
        the audit log records it.
      </p>
      <Labelled label="Person" error={isMissing && !person ? "Choose a person." : undefined} className="w-full sm:w-72">
        {(control) => <PersonPicker {...control} ask={searchViewable} value={person ?? null} onChange={setPerson} />}
      </Labelled>
      <Button variant="primary" pending={pending} onClick={start}>
        <Eye /> Start viewing
      </Button>
    </div>
  );
}
