import clsx from "clsx";
import { ArrowUpRight, Ban, Check, CircleDashed } from "lucide-react";
import type { ReactNode } from "react";
import { TONES } from "@/components/ui/badge";
import { Isolated } from "@/components/ui/isolated";
import { Link } from "@/components/ui/link";
import type { Reason } from "@/lib/access/explain/reasons";

const LOOKS = {
  allows: { Icon: Check, tone: TONES.success },
  blocks: { Icon: Ban, tone: TONES.danger },
  miss: { Icon: CircleDashed, tone: TONES.warning },
};

/** Each reason as a chain of steps, with a link to where each is changed. */
export function ReasonList({ reasons }: { reasons: readonly Reason[] }): ReactNode {
  return (
    <ul aria-label="Reasons" className="divide-y">
      {reasons.map(({ effect, heading, steps }, index) => {
        const { Icon, tone } = LOOKS[effect];
        return (
          <li key={index} className="px-4 py-3.5">
            <h3 className="flex items-center gap-2.5 font-medium">
              <span className={clsx("grid size-6 place-items-center rounded-full", tone)}>
                <Icon className="size-3.5" />
              </span>
              {heading}
            </h3>
            <ol className="mt-1.5 ml-3 border-l border-line-strong">
              {steps.map(({ text, link }, position) => (
                <li
                  key={position}
                  className="relative flex flex-wrap items-baseline justify-between gap-x-6 py-1 pl-5 before:absolute before:top-3 before:-left-1 before:size-1.75 before:rounded-full before:bg-control"
                >
                  <span className="min-w-0 flex-1 basis-64 leading-6 wrap-anywhere">
                    <Isolated>{text}</Isolated>
                  </span>
                  {link && (
                    <Link href={link.href} className="inline-flex min-h-6 items-center gap-0.5 link">
                      {link.label}
                      <ArrowUpRight className="size-3.5" />
                    </Link>
                  )}
                </li>
              ))}
            </ol>
          </li>
        );
      })}
    </ul>
  );
}
