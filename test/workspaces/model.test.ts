import { describe, expect, test } from "vitest";
import { explainDeps } from "../../src/explain/explain-deps.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { findApp } from "../../src/project/select-apps.ts";
import type { Files } from "../support/files.ts";
import { eject, ejectionError, smallProject } from "../support/project.ts";
import { snapshotOf } from "../support/snapshot.ts";
import { app, json, member, workspace } from "./project.ts";

const load = (files: Files) => loadProject(snapshotOf(files));
const libsOfWeb = async (files: Files, options = {}) => (await load(workspace(files, options))).app("web").libDeps;

test("an app is a smaller workspace with the same layout, and nothing is renamed", async () => {
  const source = workspace({
    "apps/web/.eslintrc": "acme",
    "README.md": "",
    "packages/ui/node_modules/a/index.js": "",
  });
  const { files, paths } = await eject(source, "web");
  expect(paths).toEqual([
    ...["apps/web/.eslintrc", "apps/web/index.js", "apps/web/package.json", "package.json"],
    ...["packages/ui/index.js", "packages/ui/package.json"],
  ]);
  for (const path of paths) expect(files[path]).toBe(source[path]);
});

test("a lib/ project with workspaces in its package.json ejects as it did", async () => {
  const { paths } = await eject(
    smallProject("", { "package.json": json({ workspaces: ["lib/*"] }), "lib/shop/a": "" }),
  );
  expect(paths).toEqual(["lib/shop/a"]);
});

describe("an app's name", () => {
  test("is its folder's, or the one that its manifest gives", async () => {
    const project = await load(
      workspace({ ...app("apps/chat.web"), ...app("packages/web", { name: "site" }, "name: site") }),
    );
    expect(project.appNames).toEqual(["admin-ui", "chat.web", "site", "web"]);
    expect(project.app("chat.web").name).toEqual({ underscore: "chat_web", hyphen: "chat-web", camel: "ChatWeb" });
    for (const name of ["@acme/admin-ui", "apps/admin-ui", "AdminUi"]) expect(findApp(project, name)).toBe("admin-ui");
  });

  test.each([
    [app("packages/web", { name: "other" }), /^packages\/web\/uniform.yml: the app in apps\/web is called "web" too/],
    [app("apps/x", {}, "name: a b"), /^apps\/x\/uniform.yml:1:7: "a b" cannot be/],
  ])("must be unique and plain: %#", async (files, error) => {
    expect(await ejectionError(workspace(files), "web")).toMatch(error);
  });

  test("wins over a lib's, which then goes by its path", async () => {
    const files = {
      ...member("packages/web", { name: "web-kit" }),
      ...app("apps/web", { dependencies: { "web-kit": "*" } }),
    };
    expect(await libsOfWeb(files)).toEqual(["packages/web"]);
  });
});

describe("the graph", () => {
  test.each([
    ["dependencies", "@acme/billing", "workspace:^"],
    ["devDependencies", "@acme/billing", "workspace:~1.0.0"],
    ["peerDependencies", "@acme/billing", "*"],
    ["optionalDependencies", "@acme/billing", "^1.0.0"],
    ["dependencies", "pay", "workspace:@acme/billing@*"],
    ["dependencies", "pay", "npm:@acme/billing@^1"],
    ["dependencies", "pay", "workspace:../../packages/billing"],
    ["dependencies", "pay", "workspace:packages/billing"],
    ["dependencies", "pay", "file:../../packages/billing"],
    ["dependencies", "pay", "link:../../packages/billing/dist"],
    ["dependencies", "@acme/billing", "catalog:"],
    ["dependencies", "@acme/billing", "catalog:own"],
  ])("follows %s: %s: %s", async (field, name, range) => {
    const root = { catalog: { "@acme/billing": "workspace:*" }, catalogs: { own: { "@acme/billing": "^1.0.0" } } };
    expect(await libsOfWeb(app("apps/web", { [field]: { [name]: range } }), { root })).toEqual(["billing"]);
  });

  test.each(["^2.0.0", "latest", "github:acme/billing", "npm:other@1"])("does not follow %s", async (range) => {
    expect(await libsOfWeb(app("apps/web", { dependencies: { "@acme/billing": range } }))).toEqual([]);
  });

  test("does not follow a plain range where Yarn is told not to", async () => {
    const files = app("apps/web", { dependencies: { "@acme/billing": "*", "@acme/ui": "workspace:*" } });
    expect(await libsOfWeb({ ...files, ".yarnrc.yml": "enableTransparentWorkspaces: false" })).toEqual(["ui"]);
  });

  test.each(["billing", "@acme/billing", "packages/billing"])("takes more from a manifest, as %s", async (name) => {
    expect(await libsOfWeb(app("apps/web", {}, `lib_deps: ["${name}"]`))).toEqual(["billing"]);
  });

  test("refuses a workspace dep that leads nowhere, at its line", async () => {
    const source = workspace(app("apps/web", { dependencies: { "@acme/u": "workspace:*" } }));
    expect(await ejectionError(source, "web")).toMatch(/^apps\/web\/package.json:5:5: .*did you mean "@acme\/ui"/s);
  });

  test("lets an app depend on another, also with strict, and explain says so", async () => {
    const files = member("packages/ui", { dependencies: { "@acme/admin-ui": "*" } });
    const { project, paths } = await eject(workspace(files, { blueprint: "strict: true" }), "web");
    expect(paths).toContain("apps/admin-ui/index.js");
    expect(paths).not.toContain("apps/admin-ui/uniform.yml");
    const { lib_deps } = explainDeps(project, project.app("web"));
    expect(lib_deps.filter(({ is_app }) => is_app)).toMatchObject([{ name: "admin-ui" }]);
  });

  test("does not let the root bring another app, with strict", async () => {
    const root = { devDependencies: { "@acme/admin-ui": "*" } };
    expect((await eject(workspace({}, { root }), "web")).paths).not.toContain("apps/admin-ui/index.js");
    const source = workspace({}, { root, blueprint: "strict: true\nroot_dev_packages: [admin-ui]" });
    expect(await ejectionError(source, "web")).toMatch(/^package.json:\d+:5: .*another app, "admin-ui"/);
  });
});

describe("packages that only the root's dev deps name", () => {
  const root = { devDependencies: { "@acme/billing": "workspace:*", prettier: "3" } };

  test("come along by default", async () => {
    expect(await libsOfWeb({}, { root })).toEqual(["billing", "ui"]);
  });

  test("stay behind by a key, and leave the root's list", async () => {
    const { files, paths } = await eject(workspace({}, { root, blueprint: "root_dev_packages: []" }), "web");
    expect(paths.join()).not.toContain("billing");
    expect(JSON.parse(String(files["package.json"])).devDependencies).toEqual({ prettier: "3" });
  });
});

test("a package inside another is not ejected with it", async () => {
  const source = workspace(member("packages/ui/secret"), { root: { workspaces: ["apps/*", "packages/**"] } });
  expect((await eject(source, "web")).paths.join()).not.toContain("secret");
});

test("fences and templates work, with apps and libs by any of their names", async () => {
  const block = (fence: string) => `// uniform:${fence}\n${fence}\n// /uniform:${fence}\n`;
  const fences = ["app:admin-ui", "app:web", "lib:@acme/ui", "lib:@acme/billing", "lib:ui"];
  const files = { "packages/ui/index.js": fences.map(block).join(""), "t/README.md.liquid": "{{ app.id }}" };
  const source = workspace(files, { blueprint: "templates: t\nbase_files: [{ template: README.md }]" });
  const expected = { "packages/ui/index.js": "app:web\nlib:@acme/ui\nlib:ui\n", "README.md": "web" };
  expect((await eject(source, "web")).files).toMatchObject(expected);
});

test("a base name asks for renaming, which leaves the packages' names and folders", async () => {
  const text = 'import "@acme/ui"; // Acme\n';
  const { files } = await eject(workspace({ "apps/web/index.js": text }, { blueprint: "name: acme" }), "web");
  expect(files["apps/web/index.js"]).toBe('import "@acme/ui"; // Web\n');
  expect(JSON.parse(String(files["package.json"])).name).toBe("acme");
});

test.each([
  [
    { "packages/ui/package.json": '{\n  "name": "a"\n  "version": "1"\n}' },
    /^packages\/ui\/package.json:3:3: .*comma expected/,
  ],
  [{ "package.json": "[]" }, /^package.json: this file does not hold a JSON object/],
  [{ "pnpm-workspace.yaml": "packages: [a" }, /^pnpm-workspace.yaml:1:/],
  [{ "package.json": "[".repeat(100_000) }, /^package.json:1:201: .*nests/],
  [{ "uniform.yml": "kind: workspace" }, /did you mean "workspaces"/],
  [{ "apps/web/uniform.yml": "mix_deps: [a]" }, /A workspace takes its outside packages/i],
])("bad input gets its place and cure: %#", async (files, error) => {
  expect(await ejectionError(workspace(files), "web")).toMatch(error);
});
