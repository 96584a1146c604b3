import { sql } from "drizzle-orm";
import type { Bench } from "./bench";
import { fill, sizesAt } from "./fill";
import { serve, type Served } from "./served";
import { makeSibling } from "./sibling";

/** A served workspace that a part may change, a quarter of the usual size. */
export interface Scratch extends Served {
  databaseUrl: string;
  /** People who have roles, but none on a project that p1 manages. */
  people: { id: string; email: string }[];
  /** The ids of the projects that p1 manages. */
  managed: string[];
}

export async function scratch(bench: Bench): Promise<Scratch> {
  console.error("Making a workspace to change…");
  const { db, url } = await makeSibling(bench);
  await fill(db, sizesAt(0.25));
  const served = await serve(db, url);
  const ofP1 = sql`select project from assignments where person = ${served.p1.id} and role = 'manager'`;
  const people = await db.execute<Scratch["people"][number]>(sql`
    select id, email from people where email not in ('admin@example.test', 'p0@example.test')
      and id not in (select person from assignments where project in (${ofP1})) order by id`);
  const managed = await db.execute<{ project: string }>(ofP1);
  return { ...served, databaseUrl: url, people: [...people], managed: managed.map(({ project }) => project) };
}

/** Takes one of the people out of the list, so that no two writes are about the same. */
export function nextPerson({ people }: Scratch): Scratch["people"][number] {
  const person = people.pop();
  if (!person) throw new Error("The benchmark has used up its people.");
  return person;
}
