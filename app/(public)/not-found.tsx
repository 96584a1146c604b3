import type { ReactNode } from "react";
import { DeadEnd } from "@/components/shell/dead-end";
import { WaysOn } from "./ways-on";

export default function NotPublic(): ReactNode {
  return (
    <DeadEnd code="404" title="There is nothing here" action={<WaysOn />}>
      This page does not exist, or it is not open to visitors.
    </DeadEnd>
  );
}
