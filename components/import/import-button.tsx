import { Upload } from "lucide-react";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { routes } from "@/lib/base/routes";
import type { Resource } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { offersImport } from "@/lib/tools/import/job/destination";

interface ImportButtonProps {
  actor: Actor;
  resource: Resource;
  /** The id of the project that the rows go to. */
  project?: string;
}

/** Nothing, for someone who could neither add nor edit there. */
export async function ImportButton({ actor, resource, project }: ImportButtonProps): Promise<ReactNode> {
  if (!(await offersImport(actor, resource, project))) return null;
  return (
    <LinkButton href={routes.import(resource.key, { project })}>
      <Upload /> Import
    </LinkButton>
  );
}
