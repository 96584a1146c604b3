import { readdirSync } from "node:fs";
import { build } from "esbuild";
import { expect, test } from "vitest";

/** What each source file imports at run time. The compiler has dropped the imports of types. */
async function importGraph(): Promise<Map<string, string[]>> {
  const files = ["app", "bench", "bin", "components", "db", "e2e", "lib"]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((file) => /\.(js|tsx?)$/.test(file) && !/\.(test|spec|d)\.|\/(\.next|node_modules)/.test(file));
  // One entry for all, because esbuild would link each of many on its own.
  const { metafile } = await build({
    stdin: { contents: files.map((file) => `import "./${file}";`).join("\n"), resolveDir: "." },
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    external: ["*.css"],
    metafile: true,
    write: false,
    logLevel: "silent",
  });
  return new Map(Object.entries(metafile.inputs).map(([file, { imports }]) => [file, imports.map(({ path }) => path)]));
}

function cyclesIn(graph: Map<string, string[]>): string[] {
  const seen = new Set<string>();
  const visit = (file: string, trail: string[]): string[] => {
    if (trail.includes(file)) return [[...trail.slice(trail.indexOf(file)), file].join(" > ")];
    if (seen.has(file)) return [];
    seen.add(file);
    return (graph.get(file) ?? []).flatMap((next) => visit(next, [...trail, file]));
  };
  return [...graph.keys()].flatMap((file) => visit(file, []));
}

test("no files import each other in a circle, except the picker's", async () => {
  const graph = await importGraph();
  // A picker offers to create a row, in a form that may hold pickers.
  const [picker, dialog] = ["components/form/picker.tsx", "components/form/new-row-dialog.tsx"];
  expect(cyclesIn(graph)).toContainEqual(expect.stringContaining(picker));
  graph.set(
    picker,
    graph.get(picker)!.filter((file) => file !== dialog),
  );
  expect(cyclesIn(graph)).toEqual([]);
});
