import { Eye } from "lucide-react";
import type { ReactNode } from "react";
import { loadBanner } from "@/lib/accounts/view-as/session";
import { formatTime, zoneName } from "@/lib/base/time/format";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { StopButton } from "./stop-button";

/** Part of each page and not of the layout, which would go stale between navigations. */
export async function ViewAsBanner(): Promise<ReactNode> {
  const actor = await currentActor();
  const banner = await loadBanner(actor);
  if (!banner) return null;
  const { timeZone } = actor.access.policy.settings;
  return (
    <section
      data-view-as
      aria-label="Viewing as someone else"
      className="top-0 z-20 flex min-h-14 items-center gap-3 border-b border-warning-ink/25 bg-warning-soft px-4 py-2 text-warning-ink sm:px-8 lg:sticky"
    >
      <Eye className="max-sm:hidden" />
      <p className="min-w-0 flex-1 wrap-anywhere">
        <strong className="font-semibold">
          Viewing as <bdi>{banner.name}</bdi>.
        </strong>{" "}
        This shows only what you both may see{banner.isPartial && ", on the projects where you may view as them"}.
        Nothing can be changed. It ends at {formatTime(banner.until, timeZone)} {zoneName(timeZone)}.
      </p>
      <StopButton millisecondsLeft={banner.millisecondsLeft} />
    </section>
  );
}
