import type { ReactNode } from "react";
import { DeadEnd } from "@/components/shell/dead-end";
import { routes } from "@/lib/base/routes";

export default function NotPublic(): ReactNode {
  return (
    <DeadEnd code="404" title="There is nothing here" way={{ label: "See what is public", href: routes.publicIndex }}>
      This page does not exist, or it is not public.
    </DeadEnd>
  );
}
