import { Download } from "lucide-react";
import { type ReactNode, useTransition } from "react";
import { Button } from "@/components/ui/button";
import { toast } from "@/components/ui/toast";
import { UNREACHABLE } from "@/components/ui/unreachable";
import type { Refusal } from "@/lib/model/problems/refusal";
import type { LinksFile } from "@/lib/tools/import/password-links";

interface DownloadLinksProps {
  make: () => Promise<LinksFile | Refusal>;
  isPrimary: boolean;
  label?: string;
}

export function DownloadLinks({ make, isPrimary, label = "Download password links" }: DownloadLinksProps): ReactNode {
  const [isPending, startTransition] = useTransition();

  async function download(): Promise<void> {
    const file = await make().catch(() => UNREACHABLE);
    if (!file.ok) return void toast.error(file.message);
    const href = URL.createObjectURL(new Blob([file.csv], { type: "text/csv;charset=utf-8" }));
    Object.assign(document.createElement("a"), { href, download: "password-links.csv" }).click();
    // A browser may ask where to save it before it reads it.
    setTimeout(() => URL.revokeObjectURL(href), 600_000);
  }

  return (
    <Button variant={isPrimary ? "primary" : "secondary"} pending={isPending} onClick={() => startTransition(download)}>
      <Download /> {label}
    </Button>
  );
}
