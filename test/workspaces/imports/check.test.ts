import { describe, expect, it } from "vitest";
import { checkProject } from "../../../src/check/check-project.ts";
import { loadProject } from "../../../src/load/load-project.ts";
import { snapshotOf } from "../../support/snapshot.ts";
import { app, json, member, workspace } from "../project.ts";
import { findings, npmLock, places } from "./support.ts";

const BILLING = { "packages/billing/src/tax.ts": "", "packages/billing/_theme.scss": "" };
const inWeb = (name: string, text: string) => workspace({ ...BILLING, [`apps/web/${name}`]: text });
const web = (manifest: object) => app("apps/web", manifest);

describe("a line that leads to a package which stays behind", () => {
  it.each([
    ["a.ts", '\nimport { a } from "@acme/billing";'],
    ["a.ts", 'import type { A }\n  from "@acme/billing/src/tax";'],
    ["a.mts", '\nexport * from "../../packages/billing/src/tax.js";'],
    ["a.ts", '\ntype A = import("@acme/billing").A;'],
    ["a.ts", 'export {};\ndeclare module "@acme/billing" {}'],
    ["a.cts", '\nimport a = require("@acme/billing");'],
    ["a.ts", '\n/// <reference path="../../packages/billing/src/tax.ts" />'],
    [
      "a.ts",
      '@Component({}) class A { constructor(@Inject() a: B) {} }\nimport "../../packages/billing/dist/built.js";',
    ],
    ["a.tsx", '<p>Don\'t</p>;\nimport(/* chunk */ "@acme/billing");'],
    ["a.js", 'const a = /["]/;\nrequire.resolve(`@acme/billing`);'],
    ["a.js", 'function f(a: ?string) {}\nrequire("../../packages/billing");'],
    ["a.mjs", '\nnew URL("../../packages/billing/index.js", import.meta.url);'],
    [
      "a.js",
      'const root = path.join(__dirname, "../..");\nfs.readFileSync(path.join(root, "packages", "billing/index.js"));',
    ],
    [
      "a.vue",
      '<template><p/></template><script setup lang="ts" generic="T extends A<B>">\nimport "@acme/billing"</script>',
    ],
    ["a.svelte", '<style lang="scss">\n@use "../../packages/billing/theme";</style>'],
    ["a.astro", '---\nimport "@acme/billing";\n---\n<p/>'],
    ["a.mdx", '\nimport A from "@acme/billing"\n\n# Title'],
    ["a.css", '\n@import url("@acme/billing/a.css");'],
    ["tsconfig.json", '{ // shared\n"extends": ["@acme/billing/tsconfig.json"], }'],
    ["tsconfig.json", '{\n"references": [{ "path": "../../packages/billing" }] }'],
    [".eslintrc.yml", "extends:\n  - ../../packages/billing/index.js"],
    ["jest.config.js", '\nmodule.exports = { setupFiles: ["<rootDir>/../../packages/billing/src/tax.ts"] };'],
    ["project.json", '{\n"implicitDependencies": ["@acme/billing"] }'],
  ])("is an error in %s: %j", async (name, text) => {
    expect(await places(inWeb(name, text))).toEqual([`error apps/web/${name}:2`]);
  });

  it.each([
    ["a.js", 'try { require("@acme/billing"); } catch {}'],
    ["a.css", '@source "../../packages/billing/src";'],
    ["tailwind.config.js", 'export default { content: ["../../packages/billing/src/**/*.ts"] };'],
    ["vite.config.ts", 'export default { alias: { b: resolve(__dirname, "../../packages/billing/src") } };'],
    ["tsconfig.json", '{ "compilerOptions": { "paths": { "b/*": ["../../packages/billing/src/*"] } } }'],
    ["fixtures/a.js", 'import "@acme/billing";'],
    ["a.js", 'import "@acme/billing"; } {'],
  ])("is a warning where a build may do without it, in %s: %j", async (name, text) => {
    expect(await places(inWeb(name, text))).toEqual([`warning apps/web/${name}:1`]);
  });

  it.each([
    ["a.ts", '// import "@acme/billing"\nconst a = `import "@acme/billing"`, b = \'require("@acme/billing")\';'],
    ["a.ts", 'import "@acme/ui"; import "react"; import "node:fs"; import "./generated"; import "../../../far";'],
    ["a.vue", '<!-- <script>import "@acme/billing"</script> --><template>import "@acme/billing"</template>'],
    ["a.d.ts", 'declare module "@acme/billing";'],
    ["a.mdx", '```js\nimport "@acme/billing"\n```\n'],
    ["a.scss", '/* @import "@acme/billing"; */\n// @use "@acme/billing";\na { content: "@import \'@acme/billing\'" }'],
    ["vite.config.js", 'export default { build: { outDir: resolve(__dirname, "../../packages/billing/public") } };'],
    ["tailwind.config.js", 'export default { content: ["../../packages/*/index.js"] };'],
  ])("is nothing in %s: %j", async (name, text) => {
    expect(await findings(inWeb(name, text))).toEqual([]);
  });

  it("is nothing where the package.json asks for a published version", async () => {
    const files = {
      ...web({ dependencies: { "@acme/billing": "^0.5.0" } }),
      "apps/web/a.js": 'import "@acme/billing";',
    };
    expect(await findings(workspace(files))).toEqual([]);
  });

  it("is named by its line before the fences were cut, with the cure", async () => {
    const text =
      '// uniform:app:admin-ui\nimport "@acme/admin-ui";\n// /uniform:app:admin-ui\nimport "@acme/billing";\n';
    expect(await findings(workspace({ "packages/ui/a.js": text }))).toEqual([
      {
        at: "error packages/ui/a.js:4",
        message: 'this file imports "@acme/billing", a package that the app does not get',
        hint: expect.stringContaining("add @acme/billing to the dependencies in packages/ui/package.json"),
      },
    ]);
  });

  it("never advises to take another app", async () => {
    const [finding] = await findings(inWeb("a.js", 'import "../admin-ui/index.js";'));
    expect(finding?.hint).toContain('it belongs to the app "admin-ui". Move what is shared to a lib');
  });
});

describe("aliases", () => {
  const paths = { "~b/*": ["billing/src/*"], "~ui": ["ui/index.js"] };
  const aliased = {
    ...BILLING,
    "tsconfig.base.json": json({ compilerOptions: { baseUrl: "packages", paths } }),
    "apps/web/tsconfig.json": json({ references: [{ path: "./tsconfig.app.json" }] }),
    "apps/web/tsconfig.app.json": json({ extends: "../../tsconfig.base" }),
    "apps/web/a.ts": 'import "~ui";\nimport "~b/tax";\nimport "billing/src/tax";\n',
  };

  it("are followed as the Base Project has them", async () => {
    const files = workspace(aliased, { blueprint: "base_files: [{file: tsconfig.base.json}]" });
    expect(await places(files)).toEqual(["error apps/web/a.ts:2", "error apps/web/a.ts:3"]);
  });

  it("are lost with the file that has them", async () => {
    const found = await findings(workspace({ ...aliased, "apps/web/a.ts": 'import "~ui";\nimport "~ui";' }));
    expect(found.map(({ at }) => at)).toEqual(["error apps/web/a.ts:1", "error apps/web/tsconfig.app.json:2"]);
    for (const { hint } of found) expect(hint).toContain("add `file: tsconfig.base.json`");
  });

  it("get a warning if their file cannot be read", async () => {
    expect(await places(inWeb("tsconfig.json", '{\n"compilerOptions" {} }'))).toEqual([
      "warning apps/web/tsconfig.json:2",
    ]);
  });

  it("may extend each other in a ring", async () => {
    const ring = {
      "apps/web/tsconfig.json": '{"extends": "./tsconfig.json"}',
      "apps/web/a.ts": 'import "@acme/billing"',
    };
    expect(await places(workspace(ring))).toEqual(["error apps/web/a.ts:1"]);
  });

  it("start with # in a package.json", async () => {
    const files = { ...web({ imports: { "#b": { node: "@acme/billing" } } }), "apps/web/a.js": 'import "#b";' };
    expect(await places(workspace(files))).toEqual(["error apps/web/a.js:1"]);
  });
});

describe("a file that the app does not get", () => {
  it("is traced to the rule that leaves it out, through the package's exports", async () => {
    const files = {
      ...member("packages/ui", { exports: { "./*": { default: "./src/*.js" } } }),
      "packages/ui/src/chart.tsx": "",
      "apps/web/a.js": 'import "@acme/ui/chart";',
    };
    const blueprint = "deps:\n  lib:\n    ui:\n      except: [packages/ui/src/chart.tsx]\n";
    const [finding] = await findings(workspace(files, { blueprint }));
    expect(finding?.hint).toContain("packages/ui/src/chart.tsx is left out by `except` at uniform.yml:5");
  });

  it("fails a script that builds or installs, and is a warning in another", async () => {
    const root = { scripts: { postinstall: "npm run setup", setup: "node tools/a.js", release: "./tools/a.js" } };
    const scripts = { build: "cd .. && cross-env A=1 node ../tools/a", clean: "rm -rf ../../tools" };
    const found = await findings(workspace({ ...web({ scripts }), "tools/a.js": "" }, { root }));
    expect(found.map(({ at, message }) => `${at.split(":")[0]} ${/script "(\w+)"/.exec(message)?.[1]}`)).toEqual([
      "error apps/web/package.json build",
      "error package.json setup",
      "warning package.json release",
    ]);
  });

  it("may have been moved by a rule", async () => {
    const files = { "apps/web/a.js": 'import "./data/b.js";', "apps/web/data/b.js": "" };
    const blueprint = "target_path: [{from: apps/web/data, to: data}]";
    expect((await findings(workspace(files, { blueprint })))[0]?.hint).toContain("is ejected to data/b.js");
  });

  it("is blamed on the rule that wrote the import", async () => {
    const blueprint = `modify:\n  - files: [apps/web/a.js]\n    append: 'import "@acme/billing";'\n`;
    expect(await findings(workspace({ "apps/web/a.js": "a();\n" }, { blueprint }))).toMatchObject([
      { at: expect.stringMatching(/^error uniform.yml/), message: expect.stringContaining("this modify rule") },
    ]);
  });

  it("may be the settings that a tool finds by itself", async () => {
    const files = { ...web({ scripts: { build: "npx babel src" } }), "babel.config.js": "" };
    expect((await findings(workspace(files)))[0]?.message).toContain("its settings in babel.config.js");
  });
});

describe("an outside package that only a package which stays behind brings", () => {
  const dependencies = { lodash: "1.0.0", typescript: "1.0.0", "@types/estree": "1.0.0" };
  const hoisted = (manifest: object, code: string) =>
    workspace({
      ...member("packages/billing", { dependencies }),
      ...web(manifest),
      "apps/web/a.ts": code,
      "package-lock.json": npmLock({
        "packages/billing": { name: "@acme/billing", version: "1.0.0", dependencies },
        ...Object.fromEntries(Object.keys(dependencies).map((name) => [`node_modules/${name}`, { version: "1.0.0" }])),
      }),
    });

  it("is found in an import, in a type and in a script", async () => {
    const code = 'import "lodash/fp";\nimport type { Node } from "estree";\nimport "never-installed";';
    const found = await findings(hoisted({ scripts: { build: "tsc" } }, code));
    expect(found.map(({ at, hint }) => `${at} ${/add (\S+)/.exec(hint ?? "")?.[1]}`)).toEqual([
      "error apps/web/a.ts:1 lodash",
      "error apps/web/a.ts:2 @types/estree",
      "error apps/web/package.json:5 typescript",
    ]);
  });
});

describe("a fence that cuts into an expression", () => {
  it.each([
    ["a.ts", "// uniform:remove\nif (a) {\n// /uniform:remove\n}\n", "TypeScript", 1],
    ["a.jsonc", '{\n// uniform:remove\n"a": {\n// /uniform:remove\n}}\n', "JSON", 2],
  ])("is an error in %s", async (name, text, language, line) => {
    expect(await findings(inWeb(name, text))).toMatchObject([
      { at: `error apps/web/${name}:${line}`, message: expect.stringContaining(`not valid ${language}`) },
    ]);
  });

  it("is not blamed for a file that never parsed", async () => {
    expect(await findings(inWeb("a.ts", "// uniform:remove\na\n// /uniform:remove\n}\n"))).toEqual([]);
  });
});

it("warns of a project with no lock, and of a manifest outside the packages", async () => {
  const project = await loadProject(snapshotOf(workspace({ "services/api/uniform.yml": "" })));
  expect((await checkProject(project, ["web"])).map(({ problem }) => problem.message)).toEqual([
    expect.stringContaining("has no lock"),
    "this file marks no app, since services/api is no package of the workspace",
  ]);
});
