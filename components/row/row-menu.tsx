"use client";

import { ArrowRightLeft, Ellipsis, Trash2, Users } from "lucide-react";
import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { type ReactNode, useRef, useState, useTransition } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Link } from "@/components/ui/link";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { Notice } from "@/components/ui/notice";
import { orRetry } from "@/components/ui/or-retry";
import { toast } from "@/components/ui/toast";
import { UNREACHABLE } from "@/components/ui/unreachable";
import { routes } from "@/lib/base/routes";
import type { Refusal } from "@/lib/model/problems/refusal";
import type { Command } from "@/lib/model/resources/pages";
import type { Deletion } from "@/lib/rows/deletion";
import type { Done } from "@/lib/rows/write/change";
import { previewDeletion } from "./actions";
import { DeleteDialog } from "./delete-dialog";
import type { RowTarget } from "./row-target";

const SecretDialog = dynamic(() => orRetry(async () => (await import("./secret-dialog")).SecretDialog));
const TransferDialog = dynamic(() =>
  orRetry(async () => (await import("@/components/form/transfer-dialog")).TransferDialog),
);

/** Something that one resource adds to its rows' menu, such as Archive. It is confirmed first. */
export interface RowCommand extends Command {
  icon: ReactNode;
  warning?: string;
  /** A server action with its input bound. */
  run: () => Promise<{ ok: true; secret?: string; status?: Done["status"] } | { ok: false; message: string }>;
}

interface RowMenuProps {
  target: RowTarget;
  commands: readonly RowCommand[];
  mayTransfer: boolean;
  mayDelete: boolean;
  mayInspect: boolean;
  afterDelete: string;
}

type Open = { command: RowCommand } | { deletion: Deletion | Refusal } | { transfer: true };

export function RowMenu({
  target,
  commands,
  mayTransfer,
  mayDelete,
  mayInspect,
  afterDelete,
}: RowMenuProps): ReactNode {
  const router = useRouter();
  const button = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState<Open>();
  const [secret, setSecret] = useState<string>();
  const [pending, startTransition] = useTransition();
  // A project has no owner to hand it to: that is a role on its crew.
  const transfer = target.resource === "projects" ? "Move" : "Move or hand over";

  function close(): void {
    setOpen(undefined);
    // The menu item that opened the dialog is gone, so the focus would be lost.
    requestAnimationFrame(() => button.current?.focus());
  }

  function askToDelete(): void {
    startTransition(async () => {
      const deletion = await previewDeletion({ resource: target.resource, row: target.id }).catch(() => null);
      if (deletion) setOpen({ deletion });
      else toast.error(UNREACHABLE.message);
    });
  }

  async function run(command: RowCommand): ReturnType<RowCommand["run"]> {
    const result = await command.run();
    if (result.ok && result.status === "unchanged") toast.info("This was already done, so you changed nothing.");
    else if (result.ok) toast.success(command.done);
    if (result.ok) setSecret(result.secret);
    router.refresh();
    return result;
  }

  return (
    <>
      <Menu
        trigger={
          <Button ref={button} size="icon" aria-label="More actions" pending={pending}>
            <Ellipsis />
          </Button>
        }
      >
        {mayInspect && (
          <MenuItem asChild>
            <Link href={routes.access({ ask: "who", resource: target.resource, row: target.id })}>
              <Users /> Who can see this
            </Link>
          </MenuItem>
        )}
        {mayTransfer && (
          <MenuItem onSelect={() => startTransition(() => setOpen({ transfer: true }))}>
            <ArrowRightLeft /> {transfer}
          </MenuItem>
        )}
        {commands.map((command) => (
          <MenuItem key={command.label} onSelect={() => setOpen({ command })}>
            {command.icon} {command.label}
          </MenuItem>
        ))}
        {mayDelete && (mayInspect || mayTransfer || commands.length > 0) && <MenuSeparator />}
        {mayDelete && (
          <MenuItem danger onSelect={askToDelete}>
            <Trash2 /> Delete
          </MenuItem>
        )}
      </Menu>
      {open && "command" in open && (
        <ConfirmDialog
          open
          onOpenChange={close}
          title={open.command.question}
          description={open.command.explanation}
          confirm={open.command.label}
          onConfirm={() => run(open.command)}
        >
          {open.command.warning && <Notice tone="warning">{open.command.warning}</Notice>}
        </ConfirmDialog>
      )}
      {secret && !open && (
        <SecretDialog
          secret={secret}
          onClose={() => {
            setSecret(undefined);
            close();
          }}
        />
      )}
      {open && "transfer" in open && (
        <TransferDialog title={transfer} resource={target.resource} row={target.id} onClose={close} />
      )}
      {open && "deletion" in open && (
        <DeleteDialog target={target} preview={open.deletion} thenTo={afterDelete} onClose={close} />
      )}
    </>
  );
}
