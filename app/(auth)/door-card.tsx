import clsx from "clsx";
import type { ReactNode } from "react";
import { TabTitle } from "@/components/shell/tab-title";

interface DoorCardProps {
  title: string;
  description: ReactNode;
  wide?: boolean;
  children?: ReactNode;
}

export function DoorCard({ title, description, wide, children }: DoorCardProps): ReactNode {
  return (
    <div className={clsx("w-full rounded-xl border bg-page p-5 shadow-control sm:p-8", wide ? "max-w-xl" : "max-w-sm")}>
      <TabTitle title={title} />
      <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
      <p className="mt-1 wrap-anywhere text-muted not-last:mb-6">{description}</p>
      {children}
    </div>
  );
}
