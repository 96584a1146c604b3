import clsx from "clsx";
import type { ReactNode } from "react";
import { FieldList } from "@/components/row/field-list";
import { ProgressBar } from "@/components/import/progress-bar";
import { ExportButton } from "@/components/table/export-button";
import { Link } from "@/components/ui/link";
import { CARD, Section } from "@/components/ui/section";
import { visiblePart } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import { countOutcomes } from "@/lib/domain/reviews/counts";
import { partDone } from "@/lib/domain/reviews/progress";
import { fieldOf } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import type { Detail } from "@/lib/rows/detail";
import { listHref } from "@/lib/rows/listing/params";

const WORKING: Partial<Record<string, string>> = { opening: "Gathering who has what", closing: "Closing the review" };

/** Who had what, who decided, when, and what came of it. */
const EVIDENCE = [
  "holder",
  "what",
  "project",
  "until",
  "how",
  "givenBy",
  "givenAt",
  "lastSignInAt",
  "twoStep",
  "decision",
  "decidedBy",
  "decidedAt",
  "outcome",
  "note",
];

export async function ReviewOverview({ actor, detail }: { actor: Actor; detail: Detail }): Promise<ReactNode> {
  const { row } = detail;
  const [working, [progress]] = [WORKING[String(row.status)], textsOf(row.progress)];
  const counts = working ? [] : await countOutcomes(actor, row.id);
  const items = visiblePart(actor.access, resourceOf(actor.access.policy, "_review-items"));
  const evidence = row.status === "closed" && counts.length > 0 && (
    <ExportButton
      source={{ resource: items.key, filter: JSON.stringify({ review: { eq: row.id } }), sort: "holder" }}
      columns={EVIDENCE.filter((key) => fieldOf(items, key))}
      holds="Download who had what, who decided, when, and what came of it."
    />
  );
  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
      <Section title="Progress" actions={evidence}>
        {working ? (
          <div className={clsx(CARD, "p-4")}>
            <ProgressBar label={working} part={partDone(progress)} detail={progress} />
          </div>
        ) : (
          <ul className={clsx(CARD, "divide-y")}>
            {counts.map(({ outcome, label, count }) => (
              <li key={label}>
                <Link
                  scroll={false}
                  href={listHref(routes.row("_reviews", row), {
                    filter: JSON.stringify({ outcome: outcome ? { eq: outcome } : { empty: true } }),
                  })}
                  className="flex justify-between gap-4 px-4 py-2.5 hover:bg-hover"
                >
                  {label} <span className="font-medium tabular-nums">{count.toLocaleString("en")}</span>
                </Link>
              </li>
            ))}
            {counts.length === 0 && (
              <li className="px-4 py-2.5 text-muted">
                {row.status === "scheduled" ? "It has not opened yet." : "It has no items that you can see."}
              </li>
            )}
          </ul>
        )}
      </Section>
      <Section title="Details">
        <FieldList detail={detail} except={["updatedAt", ...(working ? ["progress"] : [])]} />
      </Section>
    </div>
  );
}
