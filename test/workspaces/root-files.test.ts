import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { applyEdits } from "../../src/support/edits.ts";
import { readDocument } from "../../src/workspaces/documents/document.ts";
import { Revision } from "../../src/workspaces/documents/revision.ts";
import type { Files } from "../support/files.ts";
import { eject } from "../support/project.ts";
import { app, json, member, workspace } from "./project.ts";

async function pruned(path: string, text: string, files: Files = {}) {
  const source = workspace({ [path]: text, ...files }, { blueprint: `base_files: [{ file: "${path}" }]` });
  return (await eject(source, "web")).files[path];
}

async function rootOfWeb(root: object, files: Files = {}) {
  return JSON.parse(String((await eject(workspace(files, { root }), "web")).files["package.json"]));
}

describe("the list of packages", () => {
  test.each([
    ["apps/* packages/* tools/*", "apps/* packages/*"],
    ["./apps/web/ apps/admin-ui packages/* !packages/old", "./apps/web/ packages/*"],
    ["apps/{web,admin-ui} packages/* !**/test/**", "apps/web packages/* !**/test/**"],
  ])("%s", async (given, kept) => {
    const [workspaces, expected] = [given.split(" "), kept.split(" ")];
    expect((await rootOfWeb({ workspaces })).workspaces).toEqual(expected);
    expect((await rootOfWeb({ workspaces: { packages: workspaces } })).workspaces).toEqual({ packages: expected });
  });

  test("of pnpm keeps its bytes, and loses the comments of what goes", async () => {
    const text =
      "# Ours\npackages:\n  - 'apps/web' # the shop\n  # for staff\n  - apps/admin-ui\n\n  - packages/*\n# admin-ui is slow\nlinkWorkspacePackages: true\n";
    const expected = "# Ours\npackages:\n  - 'apps/web' # the shop\n\n  - packages/*\nlinkWorkspacePackages: true\n";
    expect(await pruned("pnpm-workspace.yaml", text)).toBe(expected);
    expect(await pruned("pnpm-workspace.yaml", text.replaceAll("\n", "\r\n"))).toBe(expected.replaceAll("\n", "\r\n"));
  });

  test("keeps working with a fence around an entry that goes", async () => {
    const text =
      "packages:\n  - apps/web\n  # uniform:app:admin-ui\n  - apps/admin-ui\n  # /uniform:app:admin-ui\n  - packages/*\n";
    expect(await pruned("pnpm-workspace.yaml", text)).toBe("packages:\n  - apps/web\n  - packages/*\n");
  });
});

describe("a script of the root", () => {
  const others = { ...member("packages/lint", { name: "lint" }), ...member("packages/test") };
  const scriptsOf = async (scripts: object) => (await rootOfWeb({ scripts }, others)).scripts;

  test.each([
    ["turbo build --filter=@acme/admin-ui", undefined],
    ["turbo build --filter=web --filter=billing...", "turbo build --filter=web"],
    ["turbo build --filter '!admin-ui'", "turbo build"],
    ["pnpm -F billing build && pnpm -F ui build", "pnpm -F ui build"],
    ["npm run build -w packages/ui -w packages/billing", "npm run build -w packages/ui"],
    ["yarn workspace @acme/billing build; echo done", "echo done"],
    ["nx run-many -t build -p ui,billing", "nx run-many -t build -p ui"],
    ["nx run billing:build", undefined],
    ["turbo run web#build billing#build", "turbo run web#build"],
    ["eslint apps/web apps/admin-ui/src", "eslint apps/web"],
    ["cd apps/admin-ui && npm start", undefined],
    ["node packages/billing/bin.js | tee log", undefined],
    ["./deploy.sh admin-ui", undefined],
    ["node scripts/seed_admin-ui.js", undefined],
    ["./scripts/admin-ui.sh", undefined],
    ["APP=admin-ui node run.js", undefined],
    ["turbo build --filter=admin-ui*", undefined],
    ["node $INIT_CWD/packages/billing/bin.js", undefined],
    ["node packages\\billing\\bin.js", undefined],
    ["rimraf packages/{ui,billing,x}/dist apps/{admin-ui,web}", "rimraf packages/{ui,x}/dist apps/web"],
    ['concurrently "pnpm -F web dev" "pnpm -F admin-ui dev"', 'concurrently "pnpm -F web dev"'],
  ])("%s", async (script, expected) => {
    expect((await scriptsOf({ job: script })).job).toBe(expected);
  });

  test.each([
    "turbo run lint test",
    "vitest  run -w",
    "mkdir -p out && tsc -p tsconfig.json 2>&1",
    "echo src/packages/billing",
  ])("stays as it is: %s", async (script) => {
    expect(await scriptsOf({ lint: script, test: script })).toEqual({ lint: script, test: script });
  });

  test("goes by its name in any spelling, unless a longer name is meant", async () => {
    const names = ["dev-admin-ui", "devAdminUi", "dev_admin_ui", "dev:admin", "dev:admin-kit", "dev:admin-ui-kit"];
    const source = workspace(
      {
        ...app("apps/admin"),
        ...member("packages/admin-kit"),
        ...member("packages/admin-ui-kit"),
        ...app("apps/admin-ui", { dependencies: { "@acme/admin-kit": "workspace:*" } }),
      },
      { root: { scripts: Object.fromEntries(names.map((name) => [name, "vite"])) } },
    );
    const keptBy = async (name: string) =>
      Object.keys(JSON.parse(String((await eject(source, name)).files["package.json"])).scripts);
    expect(await keptBy("admin")).toEqual(names.slice(3, 5));
    expect(await keptBy("admin-ui")).toEqual(names.toSpliced(3, 1));
  });

  test("goes with the scripts that it runs, and takes its hooks along", async () => {
    const scripts = {
      "dev:admin-ui": "vite",
      prebill: "echo",
      bill: "pnpm -F billing build",
      site: "pnpm -F web build",
      both: "npm run bill && npm run site",
      all: "run-p bill site",
      only: "yarn bill",
    };
    expect(await scriptsOf(scripts)).toEqual({ site: scripts.site, both: "npm run site", all: "run-p site" });
  });
});

test("tsconfig.json loses references and paths, and keeps its comments", async () => {
  const lines = [
    "{",
    "  // Shared by all",
    '  "compilerOptions": {',
    '    "paths": {',
    '      "@ui/*": ["./packages/ui/*"], // kit',
    '-      "@pay": ["./packages/billing/index.ts"],',
    '-      "@acme/admin-ui": ["./elsewhere"],',
    "    }",
    "  },",
    '  "references": [',
    '    { "path": "apps/web" },',
    "-    // For staff",
    "-    {",
    '-      "path": "./apps/admin-ui/tsconfig.json",',
    '-      "prepend": true',
    "-    }",
    "  ]",
    "}",
  ];
  const expected = lines
    .filter((line) => !line.startsWith("-"))
    .join("\n")
    .replace('"apps/web" },', '"apps/web" }');
  expect(await pruned("tsconfig.json", lines.join("\n").replace(/^-/gm, ""))).toBe(expected);
});

test("paths count from baseUrl", async () => {
  const options = (paths: object) => json({ compilerOptions: { baseUrl: "packages", paths } });
  expect(await pruned("tsconfig.base.json", options({ a: ["ui"], b: ["billing"] }))).toBe(options({ a: ["ui"] }));
});

test("turbo.json loses tasks and what depends on them", async () => {
  const tasks = { build: { dependsOn: ["^build", "@acme/billing#gen"] }, "admin-ui#dev": {}, "web#dev": {} };
  expect(await pruned("turbo.json", json({ tasks, globalDependencies: ["packages/billing/.env"] }))).toBe(
    json({ tasks: { build: { dependsOn: ["^build"] }, "web#dev": {} }, globalDependencies: [] }),
  );
});

test("other keys of package.json lose what names a package that stays behind", async () => {
  const root = await rootOfWeb({
    prettier: "@acme/billing/prettier",
    "lint-staged": { "apps/admin-ui/**": "a", "*.js": "b" },
  });
  expect([root.prettier, root["lint-staged"]]).toEqual([undefined, { "*.js": "b" }]);
});

test.each([
  [".changeset/config.json", { ignore: ["crm", "web"], fixed: [["crm"]] }, { ignore: ["web"], fixed: [] }],
  ["nx.json", { defaultProject: "crm", defaultBase: "crm" }, { defaultBase: "crm" }],
  ["lerna.json", { command: { run: { scope: "crm" } } }, { command: { run: {} } }],
  ["tsconfig.json", { include: ["apps/{crm,web}/src", "apps/{crm,admin-ui}"] }, { include: ["apps/web/src"] }],
])("%s loses a plain name where a package is expected, and a choice in braces", async (path, given, expected) => {
  const text = await pruned(path, json(given), app("apps/crm", { name: "crm" }));
  expect(JSON.parse(String(text))).toEqual(expected);
});

test("the settings of hooks, of Yarn and of pnpm lose such names too", async () => {
  const workspaces = (nohoist: string[]) => ({ packages: ["apps/*", "packages/*"], nohoist });
  const root = {
    workspaces: workspaces(["crm/react", "web/react"]),
    "lint-staged": { "apps/{web,crm}/**": "a", "*.js": ["b", "yarn workspace crm lint"] },
    pnpm: { peerDependencyRules: { ignoreMissing: ["@acme/billing", "react"] } },
  };
  const result = await rootOfWeb(root, app("apps/crm", { name: "crm" }));
  expect([result.workspaces, result["lint-staged"], result.pnpm]).toEqual([
    workspaces(["web/react"]),
    { "apps/web/**": "a", "*.js": ["b"] },
    { peerDependencyRules: { ignoreMissing: ["react"] } },
  ]);
});

test("a registry's secret reaches no app, and a variable does", async () => {
  const kept =
    "@acme:registry=https://registry.example/\n//registry.example/:_authToken=$NPM_TOKEN\nalways-auth=true\n";
  const source = workspace({
    ".npmrc": `${kept}//other.example/:_authToken=npm_secret\nregistry=https://me:secret@a.example/\n`,
  });
  const { files, warnings } = await eject(source, "web");
  expect(files[".npmrc"]).toBe(kept);
  expect(warnings.join()).toMatch(/^.npmrc:4: .*.npmrc:5: /s);
  expect(warnings.join()).not.toContain("npm_secret");
});

test("a folder that a dep names by path comes along, and another app's does not", async () => {
  const local = (name: string) => ({ dependencies: { [name]: `file:../../vendor/${name}` } });
  const files = {
    ...member("vendor/a"),
    ...member("vendor/b"),
    ...member("packages/ui", local("a")),
    ...member("packages/billing", local("b")),
  };
  const { paths } = await eject(workspace(files), "web");
  expect(paths.filter((path) => path.startsWith("vendor"))).toEqual(["vendor/a/index.js", "vendor/a/package.json"]);
});

test("taking any parts out of a document, in any layout, leaves the others", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("a", "b, c", "#d", 1),
      fc.array(tie("value"), { maxLength: 3 }),
      tie("map"),
    ),
    map: fc.dictionary(fc.constantFrom("k", "l", "@m/n"), tie("value"), { noNullPrototype: true }),
  }));
  const layouts: [string, (data: unknown) => string][] = [
    ["a.json", (data) => JSON.stringify(data)],
    ["a.json", (data) => json(data).replaceAll("\n", " // x, y\r\n")],
    ["a.json", (data) => json(data).replace(/\n\s*/g, " ")],
    ["a.yaml", (data) => stringify(data, { aliasDuplicateObjects: false })],
    ["a.yaml", (data) => stringify(data, { aliasDuplicateObjects: false, collectionStyle: "flow" })],
  ];
  const property = fc.property(
    value,
    fc.constantFrom(...layouts),
    fc.infiniteStream(fc.boolean()),
    (data, [path, write], choices) => {
      const document = readDocument(path, write({ top: data }));
      const revision = new Revision(document);
      const without = (part, plain) => {
        if (typeof plain !== "object") return plain;
        const kept = part.parts.filter((child) => choices.next().value || void revision.remove(child));
        const entries = kept.map((child) => [child.key, without(child, plain[child.key])]);
        return part.isList ? entries.map(([, item]) => item) : Object.fromEntries(entries);
      };
      const expected = without(document.root.parts[0], data);
      expect(readDocument(path, applyEdits(document.text, revision.edits())).value()).toEqual({ top: expected });
    },
  );
  fc.assert(property, { seed: 3, numRuns: 1500 });
});
