"use client";

import { Eye } from "lucide-react";
import { type ReactNode, useTransition } from "react";
import { Button } from "@/components/ui/button";
import { toast } from "@/components/ui/toast";
import { UNREACHABLE } from "@/components/ui/unreachable";
import { routes } from "@/lib/base/routes";
import { viewAs } from "./actions";

/** Loads the page afresh, so that the browser keeps nothing from before. */
export async function startViewingAs(person: string, page: string): Promise<void> {
  const result = await viewAs(person).catch(() => UNREACHABLE);
  if (result.ok) location.assign(page);
  else toast.error(result.message);
}

export function ViewAsButton({ person }: { person: { id: string; name: string } }): ReactNode {
  const [pending, startTransition] = useTransition();
  return (
    <Button
      aria-label={`View as ${person.name}`}
      pending={pending}
      onClick={() => startTransition(() => startViewingAs(person.id, routes.home))}
    >
      <Eye /> View as
    </Button>
  );
}
