/** The request header in which `proxy.ts` passes on the path and query that were asked for. */
export const PATH_HEADER = "x-stagedoor-path";

const HERE = "http://here.invalid";

/** Where to go after signing in. Whatever a browser would read as another site becomes Home. */
export function localPath(wanted: unknown): string {
  if (typeof wanted !== "string" || !wanted.startsWith("/") || !URL.canParse(wanted, HERE)) return "/";
  const { origin, pathname, search, hash } = new URL(wanted, HERE);
  // "/.//host" stays here when it is parsed, but comes out as "//host".
  return origin === HERE && !pathname.startsWith("//") ? pathname + search + hash : "/";
}
