import type { ReactNode } from "react";

export function SignsInAs({ workspace, email }: { workspace: string; email: string }): ReactNode {
  return (
    <>
      You will sign in to <bdi>{workspace}</bdi> as <bdi className="font-medium text-ink">{email}</bdi>.
    </>
  );
}
