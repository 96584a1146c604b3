import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";

const PAGES = ["README.md", "CONTRIBUTING.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);
const textOf = (page) => readFileSync(page, "utf8");
const found = (pattern) =>
  PAGES.flatMap((page) => [...textOf(page).matchAll(pattern)].map(([, target]) => ({ page, target })));

function anchorsOf(page) {
  return [...textOf(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test("every link in the docs leads to a file, and to a heading in it", () => {
  const links = found(/\]\((?!https?:)([^)]+)\)/g);
  const broken = links.filter(({ page, target }) => {
    const [name, anchor] = target.split("#");
    const file = name ? path.join(path.dirname(page), name) : page;
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(broken).toEqual([]);
});

test("every source path and npm script that the docs name exists", () => {
  const paths = found(/`((?:app|bench|bin|components|db|e2e|lib)\/[^`<* ]*)`/g);
  const scripts = found(/npm run ([\w:]+)/g);
  const defined = JSON.parse(textOf("package.json")).scripts;
  expect(Math.min(paths.length, scripts.length)).toBeGreaterThan(0);
  expect(paths.filter(({ target }) => !existsSync(target))).toEqual([]);
  expect(scripts.filter(({ target }) => !(target in defined))).toEqual([]);
});

test("the README lists every page of the docs", () => {
  expect(PAGES.slice(1).filter((page) => !textOf("README.md").includes(`](${page})`))).toEqual([]);
});
