import next from "eslint-config-next/core-web-vitals";
import tseslint from "typescript-eslint";

const tests = ["**/*.test.ts", "**/*.test.tsx", "e2e/**"];
const database = ["@/db/*", "drizzle-orm", "drizzle-orm/*", "postgres"];
const AREAS = ["base", "model", "access", "platform", "rows", "accounts", "domain", "tools", "entry"];
const PURE = AREAS.slice(0, 3);

function forbidImports(files, group, message) {
  const paths = [{ name: "next/link", message: "Use components/ui/link, which does not prefetch." }];
  return {
    files,
    ignores: tests,
    rules: { "no-restricted-imports": ["error", { paths, patterns: [{ group, message }] }] },
  };
}

const reactRules = next
  .flatMap(({ rules = {} }) => Object.keys(rules))
  .filter((rule) => /^react(-hooks)?\//.test(rule));

function off(rules) {
  return Object.fromEntries(rules.map((rule) => [rule, "off"]));
}

export default tseslint.config(
  { ignores: ["**/.next*/", "dist/", ".stagedoor/", "test-results/", "playwright-report/", "**/next-env.d.ts"] },
  ...next,
  // React's rules are the slowest, so they skip the folders that hold no components or hooks.
  { files: ["{bin,db,lib}/**/*.{js,ts}", ...tests], rules: off(reactRules) },
  ...tseslint.configs.strict,
  {
    rules: {
      eqeqeq: "error",
      // Next.js's optimizer would keep a copy of an image, and serve it to people who may not see it.
      "@next/next/no-img-element": "off",
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.ts", "**/*.tsx"],
    ignores: tests,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: tests, rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  {
    files: tests,
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "Property[key.name='seed'], CallExpression[callee.object.name='fc'][callee.property.name=/^(assert|sample)$/][arguments.length=1]",
          message: "Pass seeded(), so that a failure comes back and `npm run test:soak` can try other seeds.",
        },
      ],
    },
  },
  forbidImports(["app/**"], database, "Only lib queries the database."),
  forbidImports(["components/**"], ["@/app/*", ...database], "Imports run one way: app > components > lib > db."),
  ...AREAS.map((area, index) =>
    forbidImports(
      [`lib/${area}/**`],
      [
        "@/app/*",
        "@/components/*",
        ...[...AREAS.slice(index + 1), "testing"].flatMap((later) => [`@/lib/${later}/*`, `**/../${later}/*`]),
        ...(PURE.includes(area) ? ["next", "next/*", ...database] : []),
      ],
      `lib/${area} imports only the areas before it (${AREAS.join(", ")}). The first three use no database and no Next.js.`,
    ),
  ),
  forbidImports(["db/**"], ["@/app/*", "@/components/*", "@/lib/*"], "db imports nothing from the layers above it."),
);
