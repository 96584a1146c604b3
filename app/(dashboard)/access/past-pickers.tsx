"use client";

import { useRouter } from "next/navigation";
import { useState, useTransition, type ReactNode } from "react";
import { Picker } from "@/components/form/picker";
import { Button } from "@/components/ui/button";
import { Input } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { routes } from "@/lib/base/routes";
import type { Field } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";

const PROJECT: Field = { key: "id", label: "Project", type: "reference", to: "projects" };

interface PastPickersProps {
  day: string;
  today: string;
  project: string | undefined;
}

export function PastPickers({ day: askedDay, today, project: askedProject }: PastPickersProps): ReactNode {
  const router = useRouter();
  const [{ day, project }, setQuestion] = useState({ day: askedDay, project: askedProject });
  const [isAsking, startTransition] = useTransition();
  return (
    <form
      aria-label="Question"
      className="mb-5 grid grid-cols-1 items-end gap-3 rounded-lg border bg-sunken p-4 sm:grid-cols-[2fr_1fr_auto]"
      onSubmit={(event) => {
        event.preventDefault();
        startTransition(() => router.push(routes.access({ ask: "past", day, project }), { scroll: false }));
      }}
    >
      <Labelled label="Project">
        {(control) => (
          <Picker
            {...control}
            existingOnly
            resource="projects"
            field={PROJECT}
            placeholder="The whole workspace"
            value={project ?? null}
            onChange={(value) => setQuestion({ day, project: textsOf(value)[0] })}
          />
        )}
      </Labelled>
      <Labelled label="Day">
        {(control) => (
          <Input
            {...control}
            type="date"
            required
            max={today}
            value={day}
            onChange={({ target }) => setQuestion({ day: target.value, project })}
          />
        )}
      </Labelled>
      <Button type="submit" variant="primary" pending={isAsking}>
        Show
      </Button>
    </form>
  );
}
