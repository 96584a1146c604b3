import { readdirSync } from "node:fs";

/** The route of every page in app/, or in one of its groups, such as `/people/[person]`. */
export function everyRoute(group?: string): string[] {
  // Reading the group's own folder fails if it is renamed, where a filter would find no page and check nothing.
  return readdirSync(group ? `app/(${group})` : "app", { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith("page.tsx"))
    .map((file) => `/${file}`.replace(/\/\(.+?\)/g, "").replace(/\/page\.tsx$/, "") || "/")
    .sort();
}

/** A route's addresses. The first key of `fillings` that stands in the route is replaced by each of its values. */
export function addressesOf(route: string, fillings: Record<string, string[]>): string[] {
  const part = Object.keys(fillings).find((each) => route.includes(each));
  if (!part && route.includes("[")) throw new Error(`Say what fills the address ${route}.`);
  return part ? fillings[part]!.flatMap((value) => addressesOf(route.replace(part, value), fillings)) : [route];
}
