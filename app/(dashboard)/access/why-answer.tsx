import clsx from "clsx";
import { CircleCheck, CircleX } from "lucide-react";
import type { ReactNode } from "react";
import { ReasonList } from "@/components/access/reason-list";
import { TONES } from "@/components/ui/badge";
import { Isolated } from "@/components/ui/isolated";
import { CARD } from "@/components/ui/section";
import type { Why } from "@/lib/tools/inspect/why";

export function WhyAnswer({ why: { allowed, verdict, caveat, reasons } }: { why: Why }): ReactNode {
  const Icon = allowed ? CircleCheck : CircleX;
  return (
    <section aria-label="Answer" className={clsx(CARD, "overflow-hidden")}>
      <div role="status" className={clsx("flex gap-2.5 border-b px-4 py-4", allowed ? TONES.success : TONES.danger)}>
        <Icon className="size-6" />
        <div className="min-w-0 wrap-anywhere">
          <h2 className="text-base font-semibold">
            {allowed ? "Yes." : "No."}{" "}
            <span className="font-medium text-ink">
              <Isolated>{verdict}</Isolated>
            </span>
          </h2>
          {caveat && (
            <p className="text-ink">
              <Isolated>{caveat}</Isolated>
            </p>
          )}
        </div>
      </div>
      <ReasonList reasons={reasons} />
    </section>
  );
}
