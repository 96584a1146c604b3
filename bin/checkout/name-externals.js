import { existsSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

/**
 * The build loads a package that it leaves unbundled, such as sharp, by an alias: a link in .next/node_modules. npm
 * packs no links, and an installed copy may be read-only, so this makes the build ask for each package by its own name.
 * @type {(folder: string) => void}
 */
export function nameExternals(folder) {
  const links = path.join(folder, ".next", "node_modules");
  if (!existsSync(links)) return;
  const names = aliasesIn(links).map((alias) => ({ alias, name: alias.replace(/-[\da-f]+$/, "") }));

  const { dependencies } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
  for (const { alias, name } of names) {
    const isOurs =
      name in dependencies &&
      realpathSync(path.join(links, alias)) === realpathSync(path.join(folder, "node_modules", name));
    if (!isOurs)
      throw new Error(`The server loads ${name}, so package.json must list that version in its dependencies.`);
  }

  const server = path.join(folder, ".next", "server");
  for (const inner of readdirSync(server, { recursive: true, encoding: "utf8" })) {
    if (!inner.endsWith(".js")) continue;
    const file = path.join(server, inner);
    const built = readFileSync(file, "utf8");
    const named = names.reduce((text, { alias, name }) => text.replaceAll(alias, name), built);
    if (named !== built) writeFileSync(file, named);
  }
  rmSync(links, { recursive: true });
}

/** @type {(links: string) => string[]} */
function aliasesIn(links) {
  return readdirSync(links).flatMap((name) =>
    name.startsWith("@") ? readdirSync(path.join(links, name)).map((inner) => `${name}/${inner}`) : [name],
  );
}
