"use client";

import { clsx } from "clsx";
import { Pencil, Plus, TextCursorInput, Trash2 } from "lucide-react";
import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { deleteRow } from "@/components/form/actions";
import { undoWords } from "@/components/row/undo-words";
import { FIELD_ICONS } from "@/components/type/field-type-select";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { orRetry } from "@/components/ui/or-retry";
import { CARD, Section } from "@/components/ui/section";
import { toast } from "@/components/ui/toast";
import { groupBy } from "@/lib/base/group-by";
import { routes } from "@/lib/base/routes";
import type { FieldsTab, ListedField } from "@/lib/domain/project-fields/load-fields";
import { FIELD_TYPE_NAMES } from "@/lib/domain/record-types/field-types";
import { isolate } from "@/lib/model/resources/isolate";
import type { Outcome } from "@/lib/rows/write/change";

const FieldDialog = dynamic(() => orRetry(async () => (await import("./field-dialog")).FieldDialog));

export function AddFieldButton({ tab }: { tab: FieldsTab }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button variant="primary" onClick={() => setOpen(true)}>
        <Plus /> Add field
      </Button>
      {isOpen && <FieldDialog tab={tab} onClose={() => setOpen(false)} />}
    </>
  );
}

export function OwnFields({ tab, permissionsHref }: { tab: FieldsTab; permissionsHref?: string }): ReactNode {
  if (tab.fields.length === 0) {
    return (
      <EmptyState icon={<TextCursorInput />} title="This project has no fields of its own">
        {tab.mayAdd
          ? "Add one for something that only this project and its sub-projects keep track of."
          : "Any that are added here, or on a project above, will appear here."}
      </EmptyState>
    );
  }
  const byResource = groupBy(tab.fields, ({ resource }) => resource);
  return (
    <div className="grid max-w-3xl grid-cols-1 gap-6">
      <p className="text-muted">
        These fields exist only on this project and its sub-projects.{" "}
        {permissionsHref && (
          <>
            You can choose who sees each under{" "}
            <Link href={permissionsHref} className="underline underline-offset-2">
              Permissions
            </Link>
            .
          </>
        )}
      </p>
      {tab.resources
        .filter(({ value }) => byResource.has(value))
        .map(({ value, label }) => (
          <Section key={value} title={label}>
            <ul className={clsx(CARD, "divide-y")}>
              {byResource.get(value)?.map((field) => (
                <FieldItem key={field.id} tab={tab} field={field} />
              ))}
            </ul>
          </Section>
        ))}
    </div>
  );
}

function FieldItem({ tab, field }: { tab: FieldsTab; field: ListedField }): ReactNode {
  const router = useRouter();
  const [open, setOpen] = useState<"edit" | "delete">();
  const { id, version, definition, inheritedFrom } = field;
  const [Icon, name] = [FIELD_ICONS[definition.type], isolate(definition.label ?? "")];

  async function remove(): Promise<Outcome> {
    const outcome = await deleteRow({ resource: "_project-fields", row: id, version });
    if (outcome.ok) toast.success(`Deleted ${name}`);
    router.refresh();
    return outcome;
  }

  return (
    <li className="flex items-center gap-3 px-4 py-2.5">
      <Icon className="shrink-0 text-muted" />
      <div className="min-w-0 flex-1 wrap-anywhere">
        <p className="font-medium">{definition.label}</p>
        <p className="text-xs text-muted">
          {FIELD_TYPE_NAMES[definition.type]}
          {definition.required && " · Required"}
          {inheritedFrom && " · Added on "}
          {inheritedFrom?.visible ? (
            <Link href={routes.row("projects", inheritedFrom.id)} className="underline underline-offset-2">
              {inheritedFrom.name}
            </Link>
          ) : (
            inheritedFrom?.name
          )}
        </p>
      </div>
      {field.mayEdit && (
        <Button
          variant="ghost"
          size="smallIcon"
          aria-label={`Edit ${definition.label}`}
          onClick={() => setOpen("edit")}
        >
          <Pencil />
        </Button>
      )}
      {field.mayDelete && (
        <Button
          variant="ghost"
          size="smallIcon"
          aria-label={`Delete ${definition.label}`}
          onClick={() => setOpen("delete")}
        >
          <Trash2 />
        </Button>
      )}
      {open === "edit" && <FieldDialog tab={tab} field={field} onClose={() => setOpen(undefined)} />}
      {open === "delete" && (
        <ConfirmDialog
          open
          danger
          onOpenChange={() => setOpen(undefined)}
          title={`Delete ${name}?`}
          description={undoWords(false)}
          confirm="Delete field and values"
          onConfirm={remove}
        >
          <p>All its values go with it, here and in sub-projects, also those that you cannot see.</p>
        </ConfirmDialog>
      )}
    </li>
  );
}
