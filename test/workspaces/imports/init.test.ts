import { describe, expect, it } from "vitest";
import { workspaceScaffolding } from "../../../src/workspaces/scaffold/scaffolding.ts";
import { cli } from "../../support/cli.ts";
import { type Files, tempFolder, writeFiles } from "../../support/files.ts";
import { eject } from "../../support/project.ts";
import { snapshotOf } from "../../support/snapshot.ts";
import { app, json, member, workspace } from "../project.ts";
import { findings, initialized, npmLock } from "./support.ts";

const unmarked = (files: Files) =>
  Object.fromEntries(Object.entries(files).filter(([path]) => !path.endsWith("uniform.yml")));

/** What an app gets outside the packages, less its package.json. */
async function rootFiles(files: Files, name: string) {
  return (await eject(files, name)).paths.filter((path) => !/^(apps|packages)\/|^package\.json$/.test(path));
}

describe("init", () => {
  it("ships the tools' files to all, and what a package needs only with that package", async () => {
    const { files } = initialized(
      workspace({
        ...{ ".nvmrc": "20", "README.md": "", "docker-compose.yml": "", "tsconfig.admin-ui.json": "{}" },
        "packages/ui/tsconfig.json": json({ extends: "../../config/react.json" }),
        "config/react.json": json({ extends: "./base" }),
        "config/base.json": "{}",
        "apps/admin-ui/vite.config.js": 'import "../../tools/plugin.js";',
        "tools/plugin.js": 'const here = __dirname; require("./helper"); fs.readFileSync(join(here, "../README.md"));',
        ...{ "tools/helper.js": "", "tools/unused.js": "" },
      }),
    );
    expect(await rootFiles(files, "web")).toEqual([".nvmrc", "config/base.json", "config/react.json"]);
    expect(await rootFiles(files, "admin-ui")).toEqual([".nvmrc", "tools/helper.js", "tools/plugin.js"]);
    expect(await findings(files)).toEqual([]);
  });

  it("tells the apps apart in a folder that has a file for each, and in a file that names one", async () => {
    const { files, doubts } = initialized(
      workspace({
        "packages/ui/brands.js": 'import.meta.glob("../../brands/*.json");',
        "apps/admin-ui/brands.js": 'import.meta.glob("../../brands/*.json");',
        ...{ "brands/web.json": "{}", "brands/admin-ui.json": "{}", "brands/common.json": "{}" },
        ".prettierignore": "apps/web/dist\npackages/billing/dist\n",
        ".nvmrc": "# as in packages/billing\n20\n",
      }),
    );
    const brandsOf = async (name: string) =>
      (await rootFiles(files, name)).filter((path) => path.startsWith("brands/"));
    expect(await brandsOf("web")).toEqual(["brands/common.json", "brands/web.json"]);
    expect(await brandsOf("admin-ui")).toEqual(["brands/admin-ui.json", "brands/common.json"]);
    expect(doubts.match(/.* names .*?,/g)).toEqual([".prettierignore names apps/web,"]);
  });

  it("knows an app's file in any spelling, and by the name in its manifest", async () => {
    const others = ["AdminUi.svg", "logo_admin-ui.svg", "admin-ui-dark.css", "office.css", "web/admin-ui.css"];
    const { files } = initialized(
      workspace({
        "apps/admin-ui/uniform.yml": "name: office\n",
        "packages/ui/brands.js": 'import.meta.glob("../../brands/**");',
        ...Object.fromEntries([...others, "Web.svg"].map((name) => [`brands/${name}`, ""])),
      }),
    );
    expect((await rootFiles(files, "web")).filter((path) => path.startsWith("brands/"))).toEqual(["brands/Web.svg"]);
  });

  it("gives an app nothing for its name alone, and tells of a named file that others need", async () => {
    const { files, doubts } = initialized(
      workspace({
        "apps/admin-ui/notes.js": 'import.meta.glob("../../notes/*");',
        "packages/ui/words.js": 'import "../../words/admin-ui.json";',
        ...{ "notes/web-debts.md": "", "words/admin-ui.json": "{}" },
      }),
    );
    expect(await rootFiles(files, "web")).not.toContain("notes/web-debts.md");
    expect(doubts).toContain("apps/admin-ui may use notes/web-debts.md, which is named after apps/web");
    expect(doubts).toContain("words/admin-ui.json is named after apps/admin-ui, and other apps get it");
  });

  it("holds for a package that is marked later, under another name", async () => {
    const first = initialized(
      unmarked(
        workspace({
          "tsconfig.json": json({ compilerOptions: { paths: { "~/*": ["./packages/*/index.js"] } } }),
          "packages/ui/a.ts": 'import "~/billing"; import "../../common/a.js";',
          "common/a.js": "",
        }),
      ),
    );
    expect(first.nextSteps[0]).toContain("look like apps: apps/admin-ui, apps/web.");
    const files = { ...first.files, "packages/ui/uniform.yml": "name: kit" };
    expect((await eject(files, "kit")).paths).toEqual(
      expect.arrayContaining(["packages/billing/index.js", "common/a.js"]),
    );
    expect(await findings(files, "kit")).toEqual([]);
  });

  it("gives no package an app, marked or not, and says so", () => {
    const { rules, doubts } = initialized(
      unmarked(
        workspace({ "packages/ui/a.js": 'import "@acme/admin-ui";', "eslint.config.js": 'import "./apps/web";' }),
      ),
    );
    expect([rules.deps, rules.base_files]).toEqual([undefined, []]);
    expect(doubts).toContain("packages/ui/a.js needs apps/admin-ui, which looks like an app");
    expect(doubts).toContain("eslint.config.js is not shipped");
  });

  it("refuses to give a lib that has become an app since", async () => {
    const first = initialized(workspace({ "apps/web/a.js": 'import "@acme/billing";' }));
    const files = { ...first.files, "packages/billing/uniform.yml": "" };
    expect((await eject(files, "web")).paths).not.toContain("packages/billing/index.js");
    expect((await findings(files))[0]?.hint).toContain('belongs to the app "billing"');
  });

  it("keeps only the root's dev packages that the root's files need", () => {
    const devDependencies = { "@acme/lint": "*", "@acme/format": "*", "@acme/billing": "*" };
    const files = {
      ...member("packages/lint"),
      ...member("packages/format"),
      "eslint.config.js": 'import "@acme/lint";',
    };
    const { rules } = initialized(workspace(files, { root: { devDependencies, prettier: "@acme/format" } }));
    expect(rules).toMatchObject({ strict: true, root_dev_packages: ["packages/format", "packages/lint"] });
  });

  it("gives no app another that the root depends on", async () => {
    const { files } = initialized(
      workspace({}, { root: { dependencies: { "@acme/web": "*", "@acme/admin-ui": "*" } } }),
    );
    expect(JSON.stringify((await eject(files, "web")).files)).not.toContain("admin-ui");
  });

  it("ships the files of the root's scripts to the apps that keep them, unless they tell of another", async () => {
    const scripts = {
      postinstall: "node tools/setup.js",
      "seed:admin-ui": "node tools/seed.js",
      deploy: "sh tools/deploy.sh",
      up: "docker compose -f compose.yml up",
    };
    const tools = {
      "tools/setup.js": 'execSync("rollup -c")',
      "tools/seed.js": "",
      "tools/deploy.sh": "ship admin-ui",
    };
    const { files } = initialized(
      workspace({ ...tools, "compose.yml": "", "rollup.config.js": "" }, { root: { scripts } }),
    );
    const shared = ["rollup.config.js", "tools/setup.js"];
    expect(await rootFiles(files, "web")).toEqual(shared);
    expect(await rootFiles(files, "admin-ui")).toEqual([...shared, "tools/deploy.sh", "tools/seed.js"].sort());
  });

  it("takes an app's own files out of a folder that all use", async () => {
    const { files } = initialized(
      workspace({
        "apps/web/vite.config.js": 'export default { publicDir: "../../public" };',
        ...{ "public/icon.svg": "", "public/admin-ui/logo.svg": "", "public/.env": "" },
      }),
    );
    expect(await rootFiles(files, "web")).toEqual(["public/icon.svg"]);
  });

  it("ships a library of Nx that is no package, whole", () => {
    const { rules } = initialized(
      workspace({
        "tsconfig.base.json": json({ compilerOptions: { paths: { "@acme/maps": ["./libs/maps/index.ts"] } } }),
        ...{ "libs/maps/project.json": "{}", "libs/maps/index.ts": 'import "@acme/billing";' },
        "apps/web/a.ts": 'import "@acme/maps";',
      }),
    );
    expect(rules.deps.lib).toEqual({
      "apps/web": { lib_deps: ["packages/billing"], files: [{ file: "libs/maps/**" }] },
    });
  });

  it("gives the packages that only the lock leads to", async () => {
    const dependencies = { plugin: "1.0.0" };
    const lock = npmLock({
      "apps/web": { name: "@acme/web", version: "1.0.0", dependencies },
      "node_modules/plugin": { version: "1.0.0", peerDependencies: { "@acme/billing": "*" } },
    });
    const { files } = initialized(workspace({ ...app("apps/web", { dependencies }), "package-lock.json": lock }));
    expect((await eject(files, "web")).paths).toContain("packages/billing/index.js");
  });
});

describe("the generators", () => {
  const plan = (what: "app" | "lib", name: string, files = workspace()) =>
    workspaceScaffolding(snapshotOf(files)).plan(what, name);
  const paths = (...args: Parameters<typeof plan>) => plan(...args).files.map(([path]) => path);

  it.each(["ui", "@acme/ui", "./packages/ui/"])("mark the package that %s names", (name) => {
    expect(paths("app", name)).toEqual(["packages/ui/uniform.yml"]);
  });

  it("start a lib beside the others, in their scope", () => {
    const { files, nextSteps } = plan("lib", "maps");
    expect(files[0]).toEqual(["packages/maps/package.json", expect.stringContaining('"@acme/maps"')]);
    expect(nextSteps.join()).toContain("npm install");
  });

  it("say when the workspace's list lacks the new folder", () => {
    expect(plan("app", "services/api").nextSteps[0]).toBe("Add services/api to workspaces in package.json");
  });

  it.each([
    ["app", "web", "an app already"],
    ["lib", "ui", "a package already"],
    ["lib", "UI", "has that name"],
    ["app", "../far", "cannot be the name"],
    ["app", "a b", "cannot be the name"],
  ] as const)("refuse the %s %s", (what, name, cause) => {
    expect(() => plan(what, name)).toThrow(cause);
  });
});

it("takes a workspace from init to a green check", async () => {
  const folder = writeFiles(tempFolder(), unmarked(workspace({ "apps/web/a.js": 'import "@acme/billing";' })));
  expect((await cli(folder, ["init"])).stderr).toContain("uniform-eject gen-app apps/admin-ui");
  expect((await cli(folder, ["gen-app", "web"])).code).toBe(0);
  expect((await cli(folder, ["gen-app", "chat.web"])).stdout).toContain("apps/chat.web/package.json");
  expect((await cli(folder, ["check"])).code).toBe(0);
});
