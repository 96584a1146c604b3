import type { ReactNode } from "react";
import { DeadEnd } from "@/components/shell/dead-end";
import { ViewAsBanner } from "@/components/view-as/banner";

export default function NotFound(): ReactNode {
  return (
    <>
      <ViewAsBanner />
      <DeadEnd code="404" title="There is nothing here">
        This page does not exist, or you do not have access to it.
      </DeadEnd>
    </>
  );
}
