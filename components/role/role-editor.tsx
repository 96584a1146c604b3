"use client";

import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { EVERYONE, SIGNED_IN } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import type { EditorView } from "@/lib/domain/roles/editor-view";
import { PermissionMatrix } from "./permission-matrix";
import { RoleConstraints } from "./role-constraints";
import { RoleDetails } from "./role-details";
import { SaveBar } from "./save-bar";
import { useKnownRoles } from "./use-known-roles";
import { useRoleDraft } from "./use-role-draft";

/** `children` stand after the role, and before the bar that saves it. */
export function RoleEditor({ view: given, children }: { view: EditorView; children?: ReactNode }): ReactNode {
  const [view, findRoles] = useKnownRoles(given);
  const draft = useRoleDraft(view);
  const { key } = draft.matrix.role;
  return (
    // The margin keeps a focused control clear of the bar.
    <div className="grid min-w-0 grid-cols-1 gap-8 **:scroll-mb-24">
      {key === EVERYONE && (
        <Notice tone="warning">
          <strong className="font-semibold">This role is the whole internet.</strong> Whatever it allows, anyone can do
          without signing in, search engines and strangers included.{" "}
          <Link href={routes.publicIndex} className="font-medium underline underline-offset-2">
            See the public pages
          </Link>
        </Notice>
      )}
      {key === SIGNED_IN && <Notice>Every person with an account holds this role, on top of any others.</Notice>}
      <RoleDetails view={view} draft={draft} findRoles={findRoles} />
      {view.resources.length > 0 && <PermissionMatrix view={view} matrix={draft.matrix} onChange={draft.setCells} />}
      <RoleConstraints view={view} draft={draft} findRoles={findRoles} />
      {children}
      {view.writable.length > 0 && <SaveBar view={view} draft={draft} />}
    </div>
  );
}
