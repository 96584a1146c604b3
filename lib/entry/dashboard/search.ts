import { resourceOf } from "@/lib/access/policy";
import { compareBy } from "@/lib/base/compare-by";
import { treeScope } from "@/lib/domain/projects/load-tree";
import { titleOf } from "@/lib/model/resources/title";
import { textsOf } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { photoOf } from "@/lib/rows/files/photo";
import { listRows } from "@/lib/rows/list";

const SHOWN = 5;
const CONSIDERED = 50;

/** What is searched, each with the field that tells two rows of one name apart. */
const HINTS = { people: "email", projects: null, roles: "description" };

interface Hit {
  id: string;
  key: string | null;
  title: string;
  hint: string | null;
  photo?: string;
}

export interface HitGroup {
  resource: keyof typeof HINTS;
  label: string;
  hits: Hit[];
}

/** The first people, projects and roles that hold every word, in what this person may see of them. */
export async function search(actor: Actor, q: string): Promise<HitGroup[]> {
  if (!q.trim()) return [];
  const groups = await Promise.all(
    (Object.keys(HINTS) as HitGroup["resource"][]).map(async (key) => {
      const resource = resourceOf(actor.access.policy, key);
      const filter = key === "projects" ? treeScope(actor, true).filter : undefined;
      const page = await listRows(actor, key, {
        q,
        isByOwnValues: true,
        filter,
        limit: CONSIDERED,
        withoutTotals: true,
      });
      const hits = (page.ok ? page.items : []).map((row) => ({
        id: row.id,
        key: row.key,
        title: titleOf(resource, row),
        hint: key === "projects" && row.archived === true ? "Archived" : (textsOf(row[HINTS[key] ?? ""])[0] ?? null),
        photo: key === "people" ? photoOf(row) : undefined,
      }));
      hits.sort(compareBy(({ title }) => title)).sort(compareBy(({ title }) => closeness(title, q), true));
      return { resource: key, label: resource.label, hits: hits.slice(0, SHOWN) };
    }),
  );
  const best = ({ hits }: HitGroup): number => closeness(hits[0]?.title ?? "", q);
  return groups.filter(({ hits }) => hits.length > 0).sort((a, b) => best(b) - best(a));
}

/** Enter opens the first hit, so a name that starts with the text beats a match in some other field. */
function closeness(title: string, q: string): number {
  const [name, text] = [title.toLowerCase(), q.trim().toLowerCase()];
  return [name.includes(text), ` ${name}`.includes(` ${text}`), name.startsWith(text), name === text].filter(Boolean)
    .length;
}
