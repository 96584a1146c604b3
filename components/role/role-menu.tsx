"use client";

import { Columns2, Copy, Ellipsis, Trash2 } from "lucide-react";
import { lazy, type ReactNode, Suspense, useRef, useState, useTransition } from "react";
import { Button } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { orRetry } from "@/components/ui/or-retry";
import { routes } from "@/lib/base/routes";
import type { RoleRow } from "@/lib/domain/roles/known-roles";

const DeleteRoleDialog = lazy(async () => ({
  default: await orRetry(async () => (await import("./delete-role-dialog")).default),
}));

interface RoleMenuProps {
  role: Pick<RoleRow, "id" | "key" | "name" | "version">;
  mayCopy: boolean;
  mayCompare: boolean;
  mayDelete: boolean;
}

export function RoleMenu({ role, mayCopy, mayCompare, mayDelete }: RoleMenuProps): ReactNode {
  const [isDeleting, setDeleting] = useState(false);
  const [isLoading, startLoading] = useTransition();
  const button = useRef<HTMLButtonElement>(null);

  function close(): void {
    setDeleting(false);
    // The dialog holds on to the focus until it has gone.
    requestAnimationFrame(() => button.current?.focus());
  }

  if (!mayCopy && !mayCompare && !mayDelete) return null;
  return (
    <>
      <Menu
        trigger={
          <Button ref={button} variant="ghost" size="icon" pending={isLoading} aria-label={`Actions for ${role.name}`}>
            <Ellipsis />
          </Button>
        }
      >
        {mayCopy && (
          <MenuItem asChild>
            <Link href={routes.create("roles", { copy: role.key })}>
              <Copy /> Copy
            </Link>
          </MenuItem>
        )}
        {mayCompare && (
          <MenuItem asChild>
            <Link href={routes.compareRoles(role.key)}>
              <Columns2 /> Compare
            </Link>
          </MenuItem>
        )}
        {mayDelete && (
          <>
            {(mayCopy || mayCompare) && <MenuSeparator />}
            <MenuItem danger onSelect={() => startLoading(() => setDeleting(true))}>
              <Trash2 /> Delete…
            </MenuItem>
          </>
        )}
      </Menu>
      <Suspense>{isDeleting && <DeleteRoleDialog role={role} onClose={close} />}</Suspense>
    </>
  );
}
