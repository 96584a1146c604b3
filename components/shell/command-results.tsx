"use client";

import { Command } from "cmdk";
import { LoaderCircle } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ComponentProps, type ReactNode, useEffect, useState } from "react";
import { mayLeave } from "@/components/form/use-unsaved-warning";
import { Avatar } from "@/components/ui/avatar";
import { routes } from "@/lib/base/routes";
import type { Destination } from "@/lib/entry/dashboard/navigation";
import type { HitGroup } from "@/lib/entry/dashboard/search";
import { finds } from "@/lib/model/resources/searchable";
import { searchWorkspace } from "./actions";
import { ICONS, RECORD_ICON } from "./icons";

const TYPING_PAUSE_MS = 120;

interface Result extends Destination {
  hint?: string | null;
  isPerson?: boolean;
  photo?: string;
}

interface CommandResultsProps {
  q: string;
  onSearch: (q: string) => void;
  input: ComponentProps<typeof Command.Input>;
  pages: Destination[];
  onLeave: () => void;
}

export function CommandResults({ q, onSearch, input, pages, onLeave }: CommandResultsProps): ReactNode {
  const router = useRouter();
  const text = q.trim();
  const { found, isSearching } = useHits(text);
  const [chosen, setChosen] = useState("");

  const groups: { label: string; results: Result[] }[] = [
    { label: "Pages", results: pages.filter(({ label }) => finds(text, label)) },
    ...(found ?? []).map(({ resource, label, hits }) => ({
      label,
      results: hits.map((hit) => ({
        icon: resource,
        label: hit.title,
        href: routes.row(resource, hit),
        hint: hit.hint,
        photo: hit.photo,
        isPerson: resource === "people",
      })),
    })),
  ].filter(({ results }) => results.length > 0);
  const hrefs = groups.flatMap(({ results }) => results.map(({ href }) => href));

  function go(href: string): void {
    onLeave();
    if (mayLeave()) router.push(href);
  }

  return (
    <Command
      loop
      label={input["aria-label"]}
      shouldFilter={false}
      vimBindings={false}
      value={hrefs.includes(chosen) ? chosen : (hrefs[0] ?? "")}
      onValueChange={setChosen}
    >
      <Command.Input {...input} value={q} onValueChange={onSearch} />
      {isSearching && <LoaderCircle className="absolute top-4 right-4 animate-spin text-muted" />}
      <Command.List className="max-h-[min(26rem,60dvh)] scroll-py-2 overflow-y-auto border-t">
        {groups.map(({ label, results }) => (
          <Command.Group
            key={label}
            heading={<span className="block px-2.5 pt-1.5 pb-1 text-xs font-medium text-muted">{label}</span>}
            className="p-1.5"
          >
            {results.map((result) => (
              <ResultItem key={result.href} {...result} onSelect={() => go(result.href)} />
            ))}
          </Command.Group>
        ))}
      </Command.List>
      <p role="status" className="px-4 text-center wrap-anywhere text-muted not-empty:py-8">
        {!found && "The search did not get through. Try again."}
        {found && groups.length === 0 && (isSearching ? "Searching…" : `Nothing matches “${text}”.`)}
      </p>
    </Command>
  );
}

function ResultItem({
  icon,
  label,
  href,
  hint,
  isPerson,
  photo,
  onSelect,
}: Result & { onSelect: () => void }): ReactNode {
  const Icon = ICONS[icon] ?? RECORD_ICON;
  return (
    <Command.Item
      value={href}
      onSelect={onSelect}
      className="flex h-10 cursor-pointer items-center gap-2.5 rounded-md px-2 aria-selected:bg-hover sm:h-9"
    >
      <span className="grid w-6 shrink-0 place-items-center text-muted">
        {isPerson ? <Avatar name={label} photo={photo} /> : <Icon />}
      </span>
      <bdi className="truncate font-medium">{label}</bdi>
      {hint && <span className="min-w-0 flex-1 truncate text-muted">{hint}</span>}
    </Command.Item>
  );
}

/** `found` is null if the search failed. Hits for an earlier text are dropped, so that Enter never opens one. */
function useHits(text: string): { found: HitGroup[] | null; isSearching: boolean } {
  const [answer, setAnswer] = useState<{ text: string; found: HitGroup[] | null }>();
  useEffect(() => {
    if (!text) return;
    const timer = setTimeout(async () => {
      setAnswer({ text, found: await searchWorkspace(text).catch(() => null) });
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return answer?.text === text ? { found: answer.found, isSearching: false } : { found: [], isSearching: text !== "" };
}
