import Link from "next/link";
import type { ReactNode } from "react";
import { routes } from "@/lib/routes";

const LINK = "py-0.5 font-medium text-accent-ink underline underline-offset-2";

export function OtherDoors({ mayRegister }: { mayRegister: boolean }): ReactNode {
  return (
    <p className="mt-4 flex flex-wrap justify-center gap-x-6 gap-y-1">
      <Link href={routes.forgotPassword} className={LINK}>
        Forgot your password?
      </Link>
      {mayRegister && (
        <Link href={routes.register} className={LINK}>
          Register
        </Link>
      )}
    </p>
  );
}
