import type { ReactNode } from "react";
import { Checkbox, Select } from "@/components/ui/inputs";
import { Pager } from "@/components/ui/pager";
import { PausedSearch } from "@/components/ui/paused-search";
import type { Address } from "@/components/ui/use-address";
import type { Paging, PermissionsQuery } from "@/lib/domain/overrides/permissions";
import { quantity } from "@/lib/model/resources/words";
import { Legend } from "./mark";

interface PartChooserProps {
  paging: Paging;
  address: Address<keyof PermissionsQuery>;
}

const SEARCH = "flex-1 basis-40 md:max-w-64";

/** Chooses the rows and the roles, where a workspace has too many for one table. */
export function PartChooser({ paging, address: { params, change } }: PartChooserProps): ReactNode {
  const onlyChanged = params.changes === "yes";
  const isFiltered = onlyChanged || Boolean(params.q?.trim());
  const open = paging.resources.find(({ key }) => key === params.resource)?.key ?? paging.open;
  return (
    <div role="search" aria-label="Permissions" className="mb-3 grid grid-cols-1 gap-2">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <Select
          aria-label="Permissions for"
          className="w-full md:w-64"
          value={isFiltered ? "" : open}
          onChange={({ target }) => change({ resource: target.value, q: "", changes: "", page: "" })}
        >
          {isFiltered && <option value="">Everything that matches</option>}
          {paging.resources.map(({ key, label, changes }) => (
            <option key={key} value={key}>
              {changes > 0 ? `${label} (${quantity(changes, "change")})` : label}
            </option>
          ))}
        </Select>
        <PausedSearch
          label="Find a permission"
          className={SEARCH}
          value={params.q}
          onSearch={(q) => change({ q, page: "" })}
        />
        <Checkbox
          label={`Only changes (${paging.resources.reduce((sum, { changes }) => sum + changes, 0)})`}
          checked={onlyChanged}
          onChange={({ target }) => change({ changes: target.checked ? "yes" : "", page: "", rolePage: "" })}
        />
      </div>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <PausedSearch
          label="Find a role"
          className={SEARCH}
          value={params.roles}
          onSearch={(roles) => change({ roles, rolePage: "" })}
        />
        <Pager label="Roles" {...paging.roles} onTurn={(page) => change({ rolePage: String(page) })} />
        <Legend />
      </div>
    </div>
  );
}
