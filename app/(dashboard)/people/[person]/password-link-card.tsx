"use client";

import clsx from "clsx";
import { Link2 } from "lucide-react";
import { type ReactNode, useState, useTransition } from "react";
import { useTimeZone } from "@/components/shell/time-zone";
import { Button } from "@/components/ui/button";
import { Input } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { Notice } from "@/components/ui/notice";
import { CARD } from "@/components/ui/section";
import type { PasswordLink } from "@/lib/auth/password-link";
import type { Refusal } from "@/lib/rows/refusal";
import { formatDateTime, zoneName } from "@/lib/time/format";
import { makePasswordLink } from "./actions";

interface PasswordLinkCardProps {
  person: { id: string; name: string };
  /** The person has no way in yet, so this is the next thing to do. */
  isFirst?: boolean;
}

export function PasswordLinkCard({ person, isFirst }: PasswordLinkCardProps): ReactNode {
  const timeZone = useTimeZone();
  const [pending, startTransition] = useTransition();
  const [link, setLink] = useState<PasswordLink | Refusal>();
  const [wasCopied, setCopied] = useState(false);

  async function copy(): Promise<void> {
    // A new link would spoil the one that may already have been sent.
    const made = link?.ok ? link : await makePasswordLink(person.id);
    setCopied(made.ok && (await toClipboard(made.url)));
    setLink(made);
  }

  return (
    <div className={clsx("grid gap-3 p-4", isFirst ? "mb-8 rounded-lg bg-accent-soft" : CARD)}>
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
        <div className="min-w-48 flex-1 wrap-anywhere">
          {isFirst && <h2 className="font-semibold">{person.name} cannot sign in yet</h2>}
          <p className="text-muted">
            {isFirst
              ? "Send them a link with which to choose a password."
              : "If the password is lost, a link lets them choose a new one."}
          </p>
        </div>
        <Button variant={isFirst ? "primary" : "secondary"} pending={pending} onClick={() => startTransition(copy)}>
          <Link2 /> Copy password link
        </Button>
      </div>
      {link?.ok === false && <Notice tone="danger">{link.message}</Notice>}
      {link?.ok && (
        <Labelled
          label="Password link"
          hint={`It works once, until ${formatDateTime(link.expiresAt, timeZone)} ${zoneName(timeZone)}, and replaces any earlier link. Whoever has it can sign in as ${person.name}.`}
          aside={
            <span role="status" className="text-xs font-medium">
              {wasCopied ? "Copied" : "Select the link to copy it"}
            </span>
          }
        >
          {(control) => <Input {...control} readOnly value={link.url} onFocus={({ target }) => target.select()} />}
        </Labelled>
      )}
    </div>
  );
}

/** A browser may refuse, and has no clipboard at all on a page without HTTPS. */
async function toClipboard(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
