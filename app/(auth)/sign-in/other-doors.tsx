import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { routes } from "@/lib/base/routes";

const LINK = "link py-0.5 font-medium";

export function OtherDoors({
  mayRegister,
  hasPublicPages,
}: {
  mayRegister: boolean;
  hasPublicPages: boolean;
}): ReactNode {
  return (
    <>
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
      {hasPublicPages && (
        <p className="mt-6 border-t pt-4 text-center text-muted">
          Only visiting?{" "}
          <Link href={routes.publicIndex} className={LINK}>
            See the public pages
          </Link>
        </p>
      )}
    </>
  );
}
