import { FileSpreadsheet } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useTransition } from "react";
import { Button } from "@/components/ui/button";
import { CARD } from "@/components/ui/section";
import { toast } from "@/components/ui/toast";
import { UNREACHABLE } from "@/components/ui/unreachable";
import { routes } from "@/lib/base/routes";
import { isolate } from "@/lib/model/resources/isolate";
import { quantity } from "@/lib/model/resources/words";
import type { ImportContext } from "@/lib/tools/import/job/destination";
import { isRunning, type Job, nameOf } from "@/lib/tools/import/job/job";
import { discardImport } from "./actions";

export function FileLine({ job, context: { resource, place } }: { job: Job; context: ImportContext }): ReactNode {
  const router = useRouter();
  const [isPending, startTransition] = useTransition();
  const { sheets } = job.outline;
  const sheet = sheets.length === 1 ? sheets[0] : sheets[job.choices?.sheet ?? -1];
  const facts = [
    sheets.length > 1 && (sheet?.name ?? `${sheets.length} sheets`),
    sheet && quantity(sheet.rows, "row", "rows"),
    place && `into ${isolate(place.name)}`,
  ];

  async function discard(): Promise<void> {
    try {
      await discardImport(job.id);
      router.replace(routes.import(resource, { project: place?.id }));
    } catch {
      toast.error(UNREACHABLE.message);
    }
  }

  return (
    <div className={`${CARD} flex items-center gap-3 px-3 py-2.5`}>
      <span className="grid size-9 shrink-0 place-items-center rounded-lg bg-hover text-muted">
        <FileSpreadsheet />
      </span>
      <div className="min-w-0 flex-1">
        <p className="truncate font-medium">{nameOf(job)}</p>
        <p className="truncate text-muted">{facts.filter(Boolean).join(" · ")}</p>
      </div>
      {!isRunning(job) && job.phase !== "done" && (
        <Button variant="ghost" pending={isPending} onClick={() => startTransition(discard)}>
          Discard
        </Button>
      )}
    </div>
  );
}
