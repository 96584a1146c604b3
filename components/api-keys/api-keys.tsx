import clsx from "clsx";
import { KeyRound } from "lucide-react";
import type { ReactNode } from "react";
import { HistoryLink } from "@/components/audit/history-link";
import { Badge } from "@/components/ui/badge";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { CARD, Section } from "@/components/ui/section";
import { routes } from "@/lib/base/routes";
import { formatDate, formatDateTime, lastDay, zoneName } from "@/lib/base/time/format";
import { keyOffer, type KeyView, loadKeys } from "@/lib/entry/dashboard/load-keys";
import { listOf } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { NewKeyDialog } from "./new-key-dialog";
import { RevokeButton } from "./revoke-button";

/** A person's API keys. It is nothing where there is no key to see and none can be made. */
export async function ApiKeys({ actor, person }: { actor: Actor; person: string }): Promise<ReactNode> {
  const keys = await loadKeys(actor, person);
  const offer = keyOffer(actor, person);
  if (keys.length === 0 && !offer) return null;
  const { timeZone } = actor.access.policy.settings;
  const description = offer && (
    <>
      A key lets a program act as you. See the{" "}
      <Link href={routes.apiReference()} className="link">
        API reference
      </Link>
      .
    </>
  );
  return (
    <Section title="API keys" description={description} actions={offer && <NewKeyDialog resources={offer} />}>
      {keys.length === 0 ? (
        <EmptyState icon={<KeyRound />} title="No API keys">
          Make one for each program, so that each can be revoked alone.
        </EmptyState>
      ) : (
        <ul className={clsx(CARD, "divide-y")}>
          {keys.map((key) => (
            <KeyLine key={key.id} apiKey={key} timeZone={timeZone} />
          ))}
        </ul>
      )}
    </Section>
  );
}

function KeyLine({ apiKey, timeZone }: { apiKey: KeyView; timeZone: string }): ReactNode {
  const { id, name, readOnly, resources, expiresAt, hasExpired, lastUsedAt, mayRevoke } = apiKey;
  const facts = [
    lastUsedAt && `Last used ${formatDateTime(lastUsedAt, timeZone)} ${zoneName(timeZone)}`,
    lastUsedAt === null && "Never used",
    expiresAt && `${hasExpired ? "Worked" : "Works"} until ${formatDate(lastDay(expiresAt, timeZone))}`,
    resources.length > 0 && `Only for ${listOf(resources)}`,
  ];
  return (
    <li className="flex items-center gap-3 px-3 py-2.5">
      <KeyRound className="text-muted" />
      <div className="min-w-0 flex-1">
        <div className="flex flex-wrap items-center gap-x-2">
          <bdi className="font-medium wrap-anywhere">{name}</bdi>
          {readOnly && <Badge>Read-only</Badge>}
          {hasExpired && <Badge tone="warning">Expired</Badge>}
        </div>
        <p className="text-xs wrap-anywhere text-muted">{facts.filter(Boolean).join(" · ")}</p>
      </div>
      <HistoryLink href={apiKey.history} of={`the key ${name}`} />
      {mayRevoke && <RevokeButton id={id} name={name} />}
    </li>
  );
}
