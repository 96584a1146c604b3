import { Pencil, Play } from "lucide-react";
import type { ReactNode } from "react";
import { saveRow } from "@/components/form/actions";
import { ShareButton } from "@/components/share/share-button";
import { LinkButton } from "@/components/ui/button";
import { routes } from "@/lib/base/routes";
import type { Values } from "@/lib/model/resources/value";
import type { Detail } from "@/lib/rows/detail";
import { ActionButton } from "./action-button";
import { runCommand } from "./actions";
import { type RowCommand, RowMenu } from "./row-menu";

interface RowActionsProps {
  detail: Detail;
  commands?: readonly RowCommand[];
  afterDelete?: string;
}

/** The buttons of a row's page. Those that the person may not use are not there. */
export function RowActions({ detail, commands: own = [], afterDelete }: RowActionsProps): ReactNode {
  const { resource, row, title, editable, mayDelete, mayTransfer } = detail;
  const target = { resource: resource.key, singular: resource.singular, id: row.id, version: row.version, title };
  const declared = detail.commands.map(([action, words]) => ({
    ...words,
    icon: <Play />,
    run: runCommand.bind(null, { resource: resource.key, row: row.id, action }),
  }));
  const commands = [...own, ...declared];
  return (
    <>
      {detail.actions.map((action, index) => (
        <ActionButton key={action.key} action={action} target={target} isPrimary={index === 0} />
      ))}
      {detail.mayShare && <ShareButton target={target} />}
      {editable.length > 0 && (
        <LinkButton href={routes.edit(resource.key, row)}>
          <Pencil /> Edit
        </LinkButton>
      )}
      {(commands.length > 0 || mayDelete || mayTransfer || detail.mayInspect) && (
        <RowMenu
          target={target}
          commands={commands}
          mayTransfer={mayTransfer}
          mayDelete={mayDelete}
          mayInspect={detail.mayInspect}
          afterDelete={afterDelete ?? routes.list(resource.key)}
        />
      )}
    </>
  );
}

/** A command's `run` that sets these values. It names no version, as it means the same whatever else has changed. */
export function setting({ resource, row }: Detail, values: Values): RowCommand["run"] {
  return saveRow.bind(null, { resource: resource.key, row: row.id, values });
}
