export interface Example {
  title: string;
  command: string;
}

interface Call {
  method?: "POST" | "PATCH" | "DELETE";
  query?: Record<string, string>;
  body?: unknown;
}

/** A command for a POSIX shell that has the key in `STAGEDOOR_KEY`. */
export function curl(url: string, { method, query = {}, body }: Call = {}): string {
  const parameters = Object.entries(query).map(([name, value]) => `--data-urlencode ${quoted(`${name}=${value}`)}`);
  const verb = method ? `-X ${method} ` : parameters.length > 0 ? "-G " : "";
  return [
    `curl ${verb}${quoted(url)}`,
    '-H "Authorization: Bearer $STAGEDOOR_KEY"',
    ...parameters,
    ...(body === undefined
      ? []
      : [
          "-H 'Content-Type: application/json'",
          `-d ${quoted(JSON.stringify(body, null, 2).replaceAll("\n", "\n  "))}`,
        ]),
  ].join(" \\\n  ");
}

/** Keys and options are people's own text, and must stay text in a shell. */
function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
