import clsx from "clsx";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { CARD, Section } from "@/components/ui/section";
import { EVERYONE } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import { roleNamed, visibleRoles } from "@/lib/domain/roles/visible-roles";
import { formLacksProject, listedResource, publicForm } from "@/lib/entry/dashboard/public/public-resources";
import type { Resource } from "@/lib/model/resources/resource";
import { inSentence } from "@/lib/model/resources/words";
import { actAs, type Actor } from "@/lib/rows/actor";

/** What visitors can do with a record type, and where that is changed. It is for those who may see the role that decides. */
export async function Publishing({ actor, resource }: { actor: Actor; resource: Resource }): Promise<ReactNode> {
  const everyone = roleNamed(await visibleRoles(actor), EVERYONE)?.row;
  if (resource.builtIn || resource.external || !everyone || !("allow" in everyone)) return null;
  const { key } = resource;
  const visitor = await actAs(actor.db, { kind: "visitor" });
  const [form, lacksProject] = await Promise.all([publicForm(visitor, key), formLacksProject(visitor, key)]);
  const rows = <bdi>{inSentence(resource.label)}</bdi>;
  const link = (href: string, words: string): ReactNode => (
    <Link href={href} className="link">
      {words}
    </Link>
  );
  const role = link(routes.row("roles", EVERYONE), `the role ${everyone.name}`);
  const shareProject = (
    <>
      Open each {link(routes.list("projects"), "project")} that should take them, choose Share, and share its name with
      the role {everyone.name}. That name is then public.
    </>
  );
  return (
    <Section title="Public pages" description="What anyone on the internet can do, without signing in.">
      <ul className={clsx(CARD, "divide-y *:p-3")}>
        <li>
          {listedResource(visitor.access, key) ? (
            <>
              Visitors can see {rows} in {link(routes.publicList(key), "the public list")}.
            </>
          ) : (
            <>
              To publish a list, let {role} see {rows}.
            </>
          )}
        </li>
        <li>
          {form ? (
            <>
              Visitors can add {rows} with {link(routes.publicForm(key), "the public form")}.
            </>
          ) : lacksProject ? (
            <>
              The public form is not open yet, because visitors see no project to which they may add {rows}.{" "}
              {shareProject}
            </>
          ) : (
            <>
              To publish a form, let {role} add {rows}. {resource.belongs === "project" && shareProject}
            </>
          )}
        </li>
      </ul>
    </Section>
  );
}
