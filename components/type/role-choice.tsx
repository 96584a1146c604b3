import { type ReactNode, useCallback } from "react";
import { RolePicker } from "@/components/role/role-picker";
import type { FindRoles } from "@/components/role/use-known-roles";
import { isAssignable } from "@/lib/access/policy";
import type { TypeView } from "@/lib/domain/record-types/editor-view";
import { finds } from "@/lib/model/resources/searchable";

interface RoleChoiceProps {
  label: string;
  roles: TypeView["roles"];
  value: readonly string[];
  onChange: (keys: string[]) => void;
}

/** The type editor holds every role, so its picker asks nothing of the server. */
export function RoleChoice(props: RoleChoiceProps): ReactNode {
  const { roles } = props;
  const find: FindRoles = useCallback(
    async ({ q }) => {
      const choices = roles.filter(({ key, name }) => isAssignable(key) && finds(q, name));
      return { choices, total: choices.length, roles };
    },
    [roles],
  );
  return <RolePicker {...props} find={find} />;
}
