import type { ReactNode } from "react";
import NotFound from "./(dashboard)/not-found";

export default function UnknownRoute(): ReactNode {
  return (
    <main>
      <NotFound />
    </main>
  );
}
