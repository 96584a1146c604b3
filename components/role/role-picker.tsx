import { Plus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAnswer } from "@/components/access/use-answer";
import { RoleBadge, RoleDot } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Checkbox, SearchInput } from "@/components/ui/inputs";
import { Popover } from "@/components/ui/popover";
import { UNREACHABLE } from "@/components/ui/unreachable";
import type { OtherRole } from "@/lib/domain/roles/editor-view";
import type { PickerOffer } from "@/lib/domain/roles/offer-roles";
import type { FindRoles } from "./use-known-roles";

interface RolePickerProps {
  /** The words on its button. */
  label: string;
  /** All that the page has heard of. */
  roles: readonly OtherRole[];
  find: FindRoles;
  /** That of the roles to include. Without it, the roles are to be excluded. */
  scope?: OtherRole["scope"];
  whyNot?: (role: OtherRole) => string | undefined;
  value: readonly string[];
  onChange: (keys: string[]) => void;
}

const SEARCH_FROM = 9;
const PAUSE_MS = 150;

export function RolePicker(props: RolePickerProps): ReactNode {
  const { label, roles, value, onChange } = props;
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
        trigger={
          <Button size="sm">
            <Plus className="text-muted" />
            {label}
          </Button>
        }
      >
        <Choices {...props} toggle={toggle} />
      </Popover>
    </div>
  );
}

function Choices({
  roles,
  find,
  scope,
  whyNot,
  value,
  toggle,
}: RolePickerProps & { toggle: (key: string) => void }): ReactNode {
  const [q, setQ] = useState("");
  const answer = useAnswer(find, { scope, q }, q ? PAUSE_MS : 0);
  // The last answer stays while the next is on its way, so that nothing jumps.
  const [offer, setOffer] = useState<PickerOffer>();
  const [hasSearch, setHasSearch] = useState(false);
  if (answer && answer !== "failed" && answer !== offer) {
    setOffer(answer);
    if (answer.total >= SEARCH_FROM) setHasSearch(true);
  }
  const note =
    answer === "failed"
      ? UNREACHABLE.message
      : !offer
        ? "Loading…"
        : offer.total === 0
          ? "There is no such role to choose."
          : offer.total > offer.choices.length &&
            `These are the first ${offer.choices.length} of ${offer.total}. Type to find another.`;
  return (
    <div aria-busy={!answer}>
      {hasSearch && (
        <SearchInput
          autoFocus
          aria-label="Find a role"
          placeholder="Find a role"
          className="m-1 mb-2"
          value={q}
          onChange={(event) => setQ(event.target.value)}
        />
      )}
      <p role="status" className="px-2 py-1.5 text-muted empty:hidden">
        {note}
      </p>
      {offer?.choices.map((choice) => {
        const role = roles.find(({ key }) => key === choice.key);
        if (!role) return null;
        const reason = value.includes(role.key) ? undefined : (choice.whyNot ?? whyNot?.(role));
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
    </div>
  );
}
