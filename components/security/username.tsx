import type { ReactNode } from "react";

/** Tells a password manager whose password a form asks for. It must stand before the form's first password. */
export function Username({ email }: { email: string }): ReactNode {
  return <input hidden readOnly autoComplete="username" value={email} />;
}
