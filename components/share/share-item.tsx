"use client";

import { Users } from "lucide-react";
import { type ReactNode, useRef, useState, useTransition } from "react";
import { findKeptAccess } from "@/components/assignment/actions";
import { HistoryLink } from "@/components/audit/history-link";
import { deleteRow } from "@/components/form/actions";
import { Avatar, GroupAvatar } from "@/components/ui/avatar";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { hue } from "@/components/ui/hue";
import { Notice } from "@/components/ui/notice";
import { toast } from "@/components/ui/toast";
import { formatDate } from "@/lib/base/time/format";
import type { GivenShare, Sharing } from "@/lib/domain/shares/load-sharing";
import { termsInWords } from "@/lib/domain/shares/terms";
import { ChangeShare } from "./change-share";

interface ShareItemProps {
  share: GivenShare;
  sharing: Sharing;
  onChanged: () => Promise<void>;
  /** `kept` says so if the person has the access another way. */
  onRevoked: (kept: string) => void;
}

export function ShareItem({ share, sharing, onChanged, onRevoked }: ShareItemProps): ReactNode {
  const { id, name, role, lastDay, hasEnded, sharedBy } = share;
  const hasNamesake = sharing.shares.some((other) => other.name === name && other.person !== share.person);
  const recipient = hasNamesake && share.email ? `${name} (${share.email})` : name;
  const changeButton = useRef<HTMLButtonElement>(null);
  const [isChanging, setChanging] = useState(false);
  const [failure, setFailure] = useState<string>();
  const [isRevoking, startTransition] = useTransition();

  function stopChanging(): void {
    setChanging(false);
    changeButton.current?.focus();
  }

  async function revoke(): Promise<void> {
    const kept = await findKeptAccess({ resource: "shares", ids: [id] }).catch(() => "");
    const outcome = await deleteRow({ resource: "shares", row: id }).catch(() => null);
    if (!outcome) return setFailure("The server did not answer, so this may still be shared. Try again.");
    if (!outcome.ok && outcome.reason !== "not-found") return setFailure(outcome.message);
    await onChanged();
    if (outcome.ok) toast.success("Share revoked.");
    else toast.info("This share was already gone, so you changed nothing.");
    onRevoked(kept);
  }

  const facts = [
    lastDay && `${hasEnded ? "Ended" : "Until"} ${formatDate(lastDay)}`,
    sharedBy && `${share.isPassedOn ? "Passed on" : "Shared"} by ${sharedBy}`,
  ];
  return (
    <li className="grid grid-cols-1 gap-3 py-2.5 last:pb-0">
      <div className="flex flex-wrap items-start gap-x-2.5">
        {role ? (
          <span
            className="grid size-8 shrink-0 place-items-center rounded-lg hue-soft"
            style={hue(role.key, role.color)}
          >
            <Users />
          </span>
        ) : share.group ? (
          <GroupAvatar name={name} size="md" />
        ) : (
          <Avatar name={name} size="md" />
        )}
        <div className="min-w-0 flex-1 wrap-anywhere">
          <p className="font-medium">
            <bdi>{name}</bdi> {role && <Badge>Role</Badge>} {share.group && <Badge>Group</Badge>}{" "}
            {hasEnded && <Badge tone="warning">Ended</Badge>}
          </p>
          {share.email && <p className="text-xs text-muted">{share.email}</p>}
          <p className="text-xs text-muted">{termsInWords(share, sharing.offer.fields)}</p>
          <p className="text-xs text-muted">{facts.filter(Boolean).join(" · ")}</p>
        </div>
        <div className="-mr-2 flex justify-end max-sm:w-full">
          <HistoryLink href={share.history} of={`the share with ${recipient}`} />
          {share.mayChange && (
            <Button
              ref={changeButton}
              variant="ghost"
              size="sm"
              aria-label={`Change the share with ${recipient}`}
              aria-expanded={isChanging}
              onClick={() => setChanging(!isChanging)}
            >
              Change
            </Button>
          )}
          <Button
            variant="ghost"
            size="sm"
            aria-label={`Revoke the share with ${recipient}`}
            pending={isRevoking}
            onClick={() => startTransition(revoke)}
          >
            Revoke
          </Button>
        </div>
      </div>
      {failure && <Notice tone="danger">{failure}</Notice>}
      {isChanging && (
        <div className="rounded-lg border p-3">
          <ChangeShare share={share} sharing={sharing} onChanged={onChanged} onClose={stopChanging} />
        </div>
      )}
    </li>
  );
}
