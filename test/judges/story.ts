/** One workspace with every kind of dep and setting that the manager has. All that is only for admin says so. */
import type { Case } from "./judge.ts";
import type { Manager } from "./managers.ts";
import { type Published, tarball } from "./registry.ts";
import { workspaceFiles } from "./workspace.ts";

const one = (name: string, more = {}): Published => ({ name, version: "1.0.0", ...more });
const two = (name: string, more = {}): Published => ({ name, version: "2.0.0", ...more });

const PACKAGES = [
  ...["shared", "listed", "admin-listed", "patched", "admin-patched", "extra", "admin-extra"].map((name) => one(name)),
  ...["tool", "host", "forced", "admin-forced", "twice"].flatMap((name) => [one(name), two(name)]),
  one("plugin", { peerDependencies: { host: "*" }, dependencies: { forced: "^1.0.0" } }),
  one("admin-kit", {
    dependencies: { "admin-forced": "^1.0.0", shared: "1.x", twice: "^2.0.0", "for-elsewhere": "*" },
  }),
  one("native", { optionalDependencies: { "for-elsewhere": "1.0.0" } }),
  one("for-elsewhere"),
  one("bundler", {
    dependencies: { inside: "1.0.0" },
    bundleDependencies: ["inside"],
    files: { "node_modules/inside/package.json": JSON.stringify(one("inside")), "node_modules/inside/index.js": "" },
  }),
  one("inside"),
  // Yarn 4 patches the first of these by itself, and adds the third to the deps of the second.
  { name: "resolve", version: "0.1.0" },
  one("@babel/parser"),
  { name: "@babel/types", version: "7.9.0" },
];

const PATCH = `diff --git a/index.js b/index.js
index 1111111..2222222 100644
--- a/index.js
+++ b/index.js
@@ -1 +1 @@
-module.exports = 1;
+module.exports = "patched";
`;

export function story(manager: Manager): Case {
  const { family, title } = manager;
  const when = (condition: boolean, value: object) => (condition ? value : {});
  const link = ["npm", "yarn"].includes(family) ? "^1.0.0" : "workspace:^";
  const hasCatalogs = ["pnpm 10", "Yarn 4", "Bun"].includes(title);
  const catalogs = when(hasCatalogs, {
    catalog: { listed: "^1.0.0", "admin-listed": "^1.0.0" },
    catalogs: { old: { twice: "^1.0.0" }, admin: { twice: "^2.0.0" } },
  });
  const listed = (catalog: string, range: string) => (hasCatalogs ? `catalog:${catalog}` : range);
  const patched = (name: string) =>
    family === "berry" ? `patch:${name}@npm%3A1.0.0#~/patches/${name}.patch` : "1.0.0";
  const overrides = { plugin: { forced: "2.0.0" }, "admin-kit": { "admin-forced": "2.0.0" } };
  const resolutions = { "plugin/forced": "2.0.0", "admin-forced": "2.0.0" };
  const patchedDependencies = {
    "patched@1.0.0": "patches/patched.patch",
    "admin-patched@1.0.0": "patches/admin-patched.patch",
  };
  const packageExtensions = {
    "native@*": { dependencies: { extra: "^1.0.0" } },
    "admin-kit@*": { dependencies: { "admin-extra": "^1.0.0" } },
  };
  const pnpm = {
    overrides: { "plugin>forced": "2.0.0", "admin-forced": "2.0.0" },
    patchedDependencies,
    packageExtensions,
  };
  const root = {
    devDependencies: { tool: "^1.0.0", "@acme/admin-tools": link },
    ...when(family === "npm", { overrides }),
    ...when(family === "yarn", { resolutions: { "**/plugin/forced": "2.0.0", "admin-forced": "2.0.0" } }),
    ...when(family === "berry", { resolutions }),
    ...when(title === "pnpm 8", { pnpm }),
    ...when(family === "bun", { overrides, patchedDependencies, ...catalogs }),
  };
  const members = {
    "apps/admin": one("@acme/admin", {
      dependencies: {
        "@acme/admin-tools": link,
        "@acme/ui": link,
        "admin-kit": "^1.0.0",
        "admin-listed": listed("", "^1.0.0"),
        "admin-patched": patched("admin-patched"),
        host: "^2.0.0",
        twice: listed("admin", "^2.0.0"),
        resolve: "*",
      },
    }),
    "apps/web": one("@acme/web", {
      dependencies: {
        "@acme/ui": link,
        // What moves out of the outer folder is absent from the second tree of version 2, which only npm 6 reads.
        ...when(title !== "npm, lock 2", { "@acme/inner": link }),
        "@babel/parser": "^1.0.0",
        bundler: "^1.0.0",
        folder: "file:../../vendor/folder",
        host: "^1.0.0",
        listed: listed("", "^1.0.0"),
        native: "^1.0.0",
        packed: "file:../../vendor/packed.tgz",
        patched: patched("patched"),
        plugin: "^1.0.0",
        renamed: "npm:twice@^2.0.0",
        resolve: "^0.1.0",
        twice: listed("old", "^1.0.0"),
        ...when(family === "berry", { portal: "portal:../../vendor/portal" }),
        ...when(family === "pnpm" || family === "berry", { linked: "link:../../vendor/linked" }),
      },
      devDependencies: { shared: "^1.0.0" },
      ...when(family === "pnpm", { dependenciesMeta: { "@acme/ui": { injected: true } } }),
    }),
    "packages/outer": one("@acme/admin-tools", { dependencies: { shared: "~1.0.0", tool: "^2.0.0" } }),
    "packages/outer/inner": one("@acme/inner", { dependencies: { tool: "^2.0.0" } }),
    "packages/ui": one("@acme/ui", { peerDependencies: { host: "*" }, dependencies: { listed: listed("", "^1.0.0") } }),
  };
  const settings = {
    ...catalogs,
    ...when(title === "pnpm 10", pnpm),
    ...when(family === "berry", { packageExtensions }),
  };
  const vendored = (name: string, more = {}) => ({
    [`vendor/${name}/package.json`]: JSON.stringify(one(name, more)),
    [`vendor/${name}/index.js`]: "",
  });
  const files = {
    ...workspaceFiles(manager, root, members, settings),
    ...vendored("folder"),
    ...vendored("linked"),
    ...vendored("portal", { dependencies: { tool: "1.0.0" } }),
    "vendor/packed.tgz": tarball(one("packed", { dependencies: { tool: "1" } })),
    ...when(!["npm", "yarn"].includes(family), {
      "patches/patched.patch": PATCH,
      "patches/admin-patched.patch": PATCH,
    }),
  };
  return { packages: PACKAGES, files, app: "apps/web" };
}
