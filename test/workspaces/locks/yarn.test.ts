import { expect, test } from "vitest";
import { expectDiff, prune, refusal } from "./support.ts";

const PATH = "yarn.lock";
const left = { "apps/admin": { name: "admin", version: "1.0.0" } };

test("Yarn 1 loses entries and descriptors, and stays in order", () => {
  const pruned = expectDiff(
    PATH,
    `
 # yarn lockfile v1


-"@x/a@^1.0.0", "@x/a@~1.2.0":
-  version "1.2.0"
-  dependencies:
-    forced "^1.0.0"
-    ui "*"
-
 "@x/a@^2.0.0":
   version "2.0.0"
   resolved "https://registry.example/a.tgz"

+"@x/a@~1.2.0":
+  version "1.2.0"
+  dependencies:
+    forced "^1.0.0"
+    ui "*"
+
-forced@2.0.0, forced@^1.0.0, forced@^1.5.0:
+forced@2.0.0, forced@^1.0.0:
   version "2.0.0"

 "local@file:vendor/local":
   version "1.0.0"

 "old@npm:@x/a@0":
   version "0.1.0"
-
-unused@1.0.0:
-  version "1.0.0"
`,
    {
      kept: {
        "": { resolutions: { "**/@x/a/forced": "2.0.0", unused: "1.0.0" }, devDependencies: { "@x/a": "^2.0.0" } },
        "apps/web": { dependencies: { "@x/a": "~1.2.0", old: "npm:@x/a@0", local: "file:../../vendor/local" } },
        "packages/ui": { name: "ui", version: "1.0.0", peerDependencies: { absent: "1" } },
      },
      left,
    },
  );
  expect(pruned).toMatchObject({
    versions: ["@x/a@0.1.0", "@x/a@1.2.0", "@x/a@2.0.0", "forced@2.0.0", "local@1.0.0"],
    unused: ["package.json resolutions unused"],
    neededPaths: ["vendor/local"],
  });
});

test("in Yarn 1, a range that a workspace package does not meet needs an entry", () => {
  const needing = (admin: string) =>
    refusal(() => prune(PATH, "", { kept: { "": { dependencies: { admin } } }, left }));
  expect(needing("^1.0.0")).toContain("needs the workspace package admin");
  expect(needing("^2.0.0")).toContain("no entry for admin@^2.0.0");
});

test("Yarn 4's catalogs, resolutions, patches and extensions are followed, its own among them", () => {
  const root = {
    name: "base",
    resolutions: { "@babel/parser/dep@^1.0.0": "patch:dep@npm%3A2.0.0#~/dep.patch", gone: "1" },
  };
  const settings = {
    catalog: { "@babel/parser": "^7.0.0", gone: "1" },
    packageExtensions: { "dep@2": { dependencies: { typescript: "5" } }, "gone@*": { dependencies: { dep: "*" } } },
  };
  const pruned = expectDiff(
    PATH,
    `
 __metadata:
   version: 8

 "@babel/parser@npm:^7.0.0":
   version: 7.0.0
   resolution: "@babel/parser@npm:7.0.0"
   dependencies:
     dep: "npm:^1.0.0"

-"@babel/types@npm:^7.0.0, @babel/types@npm:^7.8.3":
+"@babel/types@npm:^7.8.3":
   version: 7.9.0
   resolution: "@babel/types@npm:7.9.0"

-"admin@workspace:*, admin@workspace:apps/admin":
-  resolution: "admin@workspace:apps/admin"
-
 "base@workspace:.":
   resolution: "base@workspace:."
-  dependencies:
-    admin: "workspace:*"
   linkType: soft

-"dep@npm:*, dep@npm:2.0.0":
+"dep@npm:2.0.0":
   version: 2.0.0
   resolution: "dep@npm:2.0.0"

 "dep@patch:dep@npm%3A2.0.0#~/dep.patch":
   version: 2.0.0
   resolution: "dep@patch:dep@npm%3A2.0.0#~/dep.patch::version=2.0.0&hash=abc"

-"gone@patch:gone@npm%3A1#./gone.patch::locator=base%40workspace%3A.":
-  resolution: "gone@patch:gone@npm%3A1.0.0#./gone.patch::locator=base%40workspace%3A."
-
-"near@portal:./near::locator=admin%40workspace%3Aapps%2Fadmin":
-  resolution: "near@portal:./near::locator=admin%40workspace%3Aapps%2Fadmin"
-
 "near@portal:./near::locator=web%40workspace%3Aapps%2Fweb":
   version: 0.0.0-use.local
   resolution: "near@portal:./near::locator=web%40workspace%3Aapps%2Fweb"

 "typescript@npm:5":
   version: 5.0.0
   resolution: "typescript@npm:5.0.0"

-"typescript@patch:typescript@npm%3A*#optional!builtin<compat/typescript>, typescript@patch:typescript@npm%3A5#optional!builtin<compat/typescript>":
+"typescript@patch:typescript@npm%3A5#optional!builtin<compat/typescript>":
   version: 5.0.0
   resolution: "typescript@patch:typescript@npm%3A5.0.0#optional!builtin<compat/typescript>::version=5.0.0&hash=abc"

-"web@npm:*, web@workspace:apps/web":
+"web@workspace:apps/web":
   resolution: "web@workspace:apps/web"
   dependencies:
     "@babel/parser": "catalog:"
     near: "portal:./near"
`,
    {
      kept: {
        "": root,
        "apps/web": { name: "web", dependencies: { "@babel/parser": "catalog:", near: "portal:./near" } },
      },
      left,
      settings,
    },
  );
  expect(pruned).toMatchObject({
    unused: [".yarnrc.yml catalog gone", ".yarnrc.yml packageExtensions gone@*", "package.json resolutions gone"],
    neededPaths: ["apps/web/near", "dep.patch"],
    unusedPatches: ["gone.patch"],
  });
});

test("Yarn 3's spelling is read, and a header that gets short enough loses its question mark", () => {
  const long = Array.from({ length: 80 }, (_, index) => `resolve@npm:^1.${index}.0`).join(", ");
  expectDiff(
    PATH,
    `
 __metadata:
   version: 6

 "base@workspace:.":
   resolution: "base@workspace:."
   dependencies:
     resolve: ^1.0.0

-? "${long}"
-:
+"resolve@npm:^1.0.0":
   version: 1.99.0
   resolution: "resolve@npm:1.99.0"

 "resolve@patch:resolve@^1.0.0#~builtin<compat/resolve>":
   version: 1.99.0
   resolution: "resolve@patch:resolve@npm%3A1.99.0#~builtin<compat/resolve>::version=1.99.0&hash=abc"
`,
    { kept: { "": { dependencies: { resolve: "^1.0.0" } } } },
  );
});
