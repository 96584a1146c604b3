import clsx from "clsx";
import { Ban, Eye, LogIn, type LucideIcon, Pencil, Plus, Trash2, Zap } from "lucide-react";
import type { ReactNode } from "react";
import { TONES } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import type { Part } from "@/lib/domain/audit/entry";
import { SIGN_IN, START_VIEWING, STOP_VIEWING } from "@/lib/model/resources/audit-actions";
import { isolateNames } from "@/lib/model/resources/isolate";
import type { HistoryEntry } from "@/lib/tools/history/history";
import type { EntryColumn } from "@/lib/tools/history/params";
import { EntryLines } from "./entry-lines";
import { RestoreButton } from "./restore-button";

const LOOKS = new Map<string | null, { Icon: LucideIcon; tone: string }>([
  ["create", { Icon: Plus, tone: TONES.success }],
  ["edit", { Icon: Pencil, tone: TONES.accent }],
  ["delete", { Icon: Trash2, tone: TONES.danger }],
  [SIGN_IN, { Icon: LogIn, tone: TONES.neutral }],
  [START_VIEWING, { Icon: Eye, tone: TONES.neutral }],
  [STOP_VIEWING, { Icon: Eye, tone: TONES.neutral }],
]);
const REFUSED_LOOK = { Icon: Ban, tone: TONES.warning };
const OTHER_LOOK = { Icon: Zap, tone: TONES.neutral };

interface EntryItemProps {
  entry: HistoryEntry;
  /** The entry's time as the list words it. */
  when?: string;
  /** Without `changes` it has no buttons either. */
  columns: readonly EntryColumn[];
  /** The address of the list. */
  here?: string;
}

export function EntryItem({ entry, when, columns, here }: EntryItemProps): ReactNode {
  const { Icon, tone } = entry.isRefused ? REFUSED_LOOK : (LOOKS.get(entry.action) ?? OTHER_LOOK);
  const [hasReason, hasChanges] = [columns.includes("reason"), columns.includes("changes")];
  const last =
    (hasReason && entry.how) || (columns.includes("project") && entry.project) || entry.headline.at(-1) || "";
  // A title can be a whole sentence, as a comment's is.
  const endsInStop = /[.…?!]$/.test(typeof last === "string" ? last : last.name);
  return (
    <li className="flex gap-3 px-3 py-2.5 sm:px-4">
      <span className={clsx("grid size-6 shrink-0 place-items-center rounded-full", tone)}>
        <Icon className="size-3.5!" />
      </span>
      <div className="min-w-0 flex-1 pt-0.5 wrap-anywhere">
        <div className="flex items-baseline justify-between gap-3">
          <p className="min-w-0">
            {entry.headline.map((part, index) => (
              <Piece key={index} part={part} />
            ))}
            {columns.includes("project") && entry.project && (
              <>
                {" "}
                on <Piece part={entry.project} />
              </>
            )}
            {hasReason && entry.how && <span className="text-muted">, {isolateNames(entry.how)}</span>}
            {!endsInStop && "."}
            {hasReason && entry.note && <span className="text-muted"> {entry.note}</span>}{" "}
            {hasChanges && entry.restorable && (
              <RestoreButton
                target={{ entry: entry.id }}
                what={`the ${entry.restorable}`}
                explanation="It comes back with its values, its history and the records that were deleted with it. Its shares do not come back, and fields that referred to it stay empty. If you may not hand it to its old owner, you become its owner."
              />
            )}
            {hasChanges && entry.undoable && entry.version !== undefined && (
              <RestoreButton
                target={{ entry: entry.id, value: { fields: entry.undoable, version: entry.version } }}
                what="the role as it was"
                explanation="The settings and permissions that were changed here go back to how they were. That also undoes later changes to them. It applies at once, and History shows it as your change."
              />
            )}
            {hasChanges && entry.historyHref && entry.historyHref !== here && (
              <Link href={entry.historyHref} className="text-xs whitespace-nowrap link">
                Its history
              </Link>
            )}
          </p>
          {columns.includes("time") && entry.at && (
            <time dateTime={entry.at} className="shrink-0 text-xs text-muted">
              {when}
            </time>
          )}
        </div>
        {hasChanges && <EntryLines entry={entry} />}
      </div>
    </li>
  );
}

function Piece({ part }: { part: Part }): ReactNode {
  if (typeof part === "string") return part;
  const name = <bdi className="font-medium">{part.name}</bdi>;
  if (!part.href) return name;
  return (
    <Link href={part.href} className="underline decoration-line-strong underline-offset-3 hover:decoration-ink">
      {name}
    </Link>
  );
}
