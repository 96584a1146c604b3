import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button-class";
import { routes } from "@/lib/base/routes";

export function RefusedDownload({ job }: { job: string }): ReactNode {
  return (
    <a href={routes.importJob(job, "refused")} download className={buttonClass({ size: "sm" })}>
      <Download /> Download refused rows
    </a>
  );
}
