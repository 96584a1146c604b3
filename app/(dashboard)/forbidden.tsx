import type { ReactNode } from "react";
import { DeadEnd } from "@/components/shell/dead-end";
import { ViewAsBanner } from "@/components/view-as/banner";

export default function Forbidden(): ReactNode {
  return (
    <>
      <ViewAsBanner />
      <DeadEnd code="403" title="Your roles do not allow this">
        If you need it, ask the owner of the project or an administrator.
      </DeadEnd>
    </>
  );
}
