import dynamic from "next/dynamic";
import clsx from "clsx";
import { type ReactNode, useRef } from "react";
import { GroupError } from "@/components/form/group-error";
import { Fact } from "@/components/ui/fact";
import { Checkbox } from "@/components/ui/inputs";
import { orRetry } from "@/components/ui/or-retry";
import { CARD, Section } from "@/components/ui/section";
import { orNull, withEffect } from "@/lib/domain/record-types/draft";
import { messageAt } from "@/lib/domain/record-types/draft-problems";
import { RECORD_ACTIONS } from "@/lib/model/resources/built-in";
import { keyFor, MAX_STEM } from "@/lib/model/resources/key-for";
import { capitalize, verb } from "@/lib/model/resources/words";
import { AddByLabel } from "./add-by-label";
import type { TypeDraft } from "./use-type-draft";

const OwnActions = dynamic(() => orRetry(async () => (await import("./own-actions")).OwnActions));

const actionKey = (label: string): string => keyFor(label, new Set(), "");

export function ActionList({ draft }: { draft: TypeDraft }): ReactNode {
  const { type, resource, problems, shows, mayEdit, edit } = draft;
  const card = useRef<HTMLDivElement>(null);
  const [actions, without] = [type.actions ?? [], type.without ?? []];
  const mayDeclare = mayEdit("actions");
  const showsBuiltIn = !resource.builtIn && shows("without");
  const builtIn = RECORD_ACTIONS.filter((action) => !without.includes(action)).map((each) => capitalize(verb(each)));

  /** An action has no label beside its key, so its name must survive being made into one. */
  function whyNot(label: string): string | undefined {
    const key = actionKey(label);
    if (key === "") return "Name an action in Latin letters or digits.";
    if (label.length > MAX_STEM) return `Use at most ${MAX_STEM} characters.`;
    return [...RECORD_ACTIONS, ...resource.actions].includes(key) ? `“${label}” is an action already.` : undefined;
  }

  function remove(action: string): void {
    edit({ ...withEffect(type, action), actions: orNull(actions.filter((each) => each !== action)) });
    card.current?.querySelector<HTMLElement>("form input")?.focus();
  }

  return (
    <Section
      title="Actions"
      description="What a role can be allowed to do. An action of your own can set fields, and other programs can ask about it."
    >
      <div ref={card} className={clsx(CARD, "grid gap-3 p-3")}>
        {showsBuiltIn && !mayEdit("without") && <Fact label="Built in">{builtIn.join(", ") || "None"}</Fact>}
        {showsBuiltIn && mayEdit("without") && (
          <div role="group" aria-label="Built-in actions" className="flex flex-wrap gap-x-6 gap-y-1">
            {RECORD_ACTIONS.filter((action) => action !== "view" || type.external).map((action) => (
              <Checkbox
                key={action}
                label={capitalize(verb(action))}
                checked={!without.includes(action)}
                onChange={({ target }) =>
                  edit({
                    ...type,
                    without: orNull(target.checked ? without.filter((each) => each !== action) : [...without, action]),
                  })
                }
              />
            ))}
            {!type.external && (
              <p className="w-full text-xs text-muted">Rows that are stored here always have “See” too.</p>
            )}
          </div>
        )}
        {shows("actions") && !mayDeclare && actions.length === 0 && <Fact label="Added">None</Fact>}
        <OwnActions draft={draft} onRemove={mayDeclare ? remove : undefined} />
        {mayDeclare && (
          <AddByLabel
            noun="action"
            placeholder="Such as Approve"
            whyNot={whyNot}
            onAdd={(label) => edit({ ...type, actions: [...actions, actionKey(label)] })}
          />
        )}
        <GroupError>{messageAt(problems, "actions") ?? messageAt(problems, "without")}</GroupError>
      </div>
    </Section>
  );
}
