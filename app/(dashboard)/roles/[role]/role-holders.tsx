import clsx from "clsx";
import { Search } from "lucide-react";
import type { ReactNode } from "react";
import { Avatar } from "@/components/ui/avatar";
import { LinkButton } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { CARD, Section } from "@/components/ui/section";
import { routes } from "@/lib/base/routes";
import type { Holders } from "@/lib/domain/roles/holders";
import { quantity } from "@/lib/model/resources/words";

interface RoleHoldersProps {
  holders: Holders | undefined;
  mayGive: boolean;
}

export function RoleHolders({ holders, mayGive }: RoleHoldersProps): ReactNode {
  const { count, people, list } = holders ?? { count: 0, people: [] };
  const who = count === 0 ? "Nobody holds" : quantity(count, "person holds", "people hold");
  const next = count === 0 && mayGive ? " Start with “Give to someone”, at the top of the page." : "";
  return (
    <Section
      title="Holders"
      description={`${who} it now, as far as you may see.${next}`}
      actions={
        list && (
          <LinkButton href={list}>
            <Search /> Search and manage
          </LinkButton>
        )
      }
    >
      {people.length > 0 && (
        <ul className={clsx(CARD, "grid p-2 sm:grid-cols-2 xl:grid-cols-4")}>
          {people.map(({ id, name }) => (
            <li key={id} className="min-w-0">
              <Link
                href={routes.row("people", id)}
                className="flex h-9 items-center gap-2 rounded-md px-2 hover:bg-hover"
              >
                <Avatar name={name} />
                <bdi className="truncate">{name}</bdi>
              </Link>
            </li>
          ))}
          {count > people.length && (
            <li className="flex h-9 items-center px-2 text-muted">And {quantity(count - people.length, "other")}</li>
          )}
        </ul>
      )}
    </Section>
  );
}
