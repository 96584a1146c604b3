import { Plus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { RoleBadge, RoleDot } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Checkbox, SearchInput } from "@/components/ui/inputs";
import { Popover } from "@/components/ui/popover";
import type { OtherRole } from "@/lib/domain/roles/editor-view";
import { finds } from "@/lib/model/resources/searchable";

interface RolePickerProps {
  /** The words on its button. */
  label: string;
  roles: readonly OtherRole[];
  isOffered: (role: OtherRole) => boolean;
  whyNot?: (role: OtherRole) => string | undefined;
  value: readonly string[];
  onChange: (keys: string[]) => void;
}

const SEARCH_FROM = 9;

export function RolePicker({ label, roles, isOffered, whyNot, value, onChange }: RolePickerProps): ReactNode {
  const [query, setQuery] = useState("");
  const offered = roles.filter((role) => !role.isHidden && isOffered(role));
  const found = offered.filter(({ name }) => finds(query, name));
  const toggle = (key: string): void =>
    onChange(value.includes(key) ? value.filter((each) => each !== key) : [...value, key]);

  return (
    <div className="flex min-h-8 flex-wrap items-center gap-1.5">
      {roles
        .filter(({ key }) => value.includes(key))
        .map((role) => (
          <RoleBadge key={role.key} role={role}>
            <button
              type="button"
              aria-label={`Remove ${role.name}`}
              onClick={() => toggle(role.key)}
              className="-mx-1.5 grid size-6 shrink-0 place-items-center rounded-md"
            >
              <X />
            </button>
          </RoleBadge>
        ))}
      <Popover
        aria-label={label}
        className="w-80 p-1"
        onOpenChange={() => setQuery("")}
        trigger={
          <Button size="sm">
            <Plus className="text-muted" />
            {label}
          </Button>
        }
      >
        {offered.length >= SEARCH_FROM && (
          <SearchInput
            aria-label="Find a role"
            placeholder="Find a role"
            className="m-1 mb-2"
            value={query}
            onChange={(event) => setQuery(event.target.value)}
          />
        )}
        {found.map((role) => {
          const reason = value.includes(role.key) ? undefined : whyNot?.(role);
          return (
            <Checkbox
              key={role.key}
              className="rounded-md px-2 py-1.5! hover:bg-hover has-disabled:text-muted"
              checked={value.includes(role.key)}
              disabled={reason !== undefined}
              onChange={() => toggle(role.key)}
              label={
                <span className="flex items-center gap-2">
                  <RoleDot role={role} /> <bdi>{role.name}</bdi>
                </span>
              }
              hint={reason ?? (role.description && <bdi>{role.description}</bdi>)}
            />
          );
        })}
        {found.length === 0 && <p className="px-2 py-1.5 text-muted">There is no such role to choose.</p>}
      </Popover>
    </div>
  );
}
