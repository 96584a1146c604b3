import type { ReactNode } from "react";

/** The error of a group of controls. */
export function FormError({ children }: { children: string | undefined }): ReactNode {
  return (
    children && (
      <p role="alert" className="text-xs text-danger-ink">
        {children}
      </p>
    )
  );
}
