import { expect, test } from "vitest";
import { readLock } from "../../../src/workspaces/locks/read-lock.ts";
import { expectDiff, prune, refusal, selectionOf } from "./support.ts";

const PATH = "pnpm-lock.yaml";
const left = { "apps/admin": { name: "admin" } };
const web = (dependencies: object, more = {}) => ({ "apps/web": { name: "web", dependencies, ...more } });

test("version 9 and the settings that it repeats are cut alike", () => {
  const settings = {
    catalog: { a: "1", b: "1", forced: "2" },
    catalogs: { old: { a: "0" } },
    overrides: { "a>forced": "catalog:", "b@>=1>forced": "1", admin: "workspace:*", "a>junk": "-" },
    patchedDependencies: { "a@1.0.0": "patches/a.patch", b: "patches/b.patch" },
    onlyBuiltDependencies: ["a", "admin"],
  };
  const pruned = expectDiff(
    PATH,
    `
 lockfileVersion: '9.0'

 catalogs:
   default:
     a:
       specifier: '1'
       version: 1.0.0
-    b:
-      specifier: '1'
-      version: 1.0.0
-  old:
-    a:
-      specifier: '0'
-      version: 0.1.0

 overrides:
   a>forced: '2'
-  b@>=1>forced: '1'
-  admin: workspace:*
   a>junk: '-'

 patchedDependencies:
   a@1.0.0:
     hash: aaa
     path: patches/a.patch
-  b:
-    hash: bbb
-    path: patches/b.patch

 importers:

-  .:
-    devDependencies:
-      admin:
-        specifier: workspace:*
-        version: link:apps/admin
-
-  apps/admin: {}
+  .: {}

   apps/web:
     dependencies:
       a:
         specifier: 'catalog:'
         version: 1.0.0(patch_hash=aaa)(@x/host@1.0.0)
       other:
         specifier: npm:@x/host@1
         version: '@x/host@1.0.0'

 packages:

   '@x/host@1.0.0':
     resolution: {integrity: sha512-h}

   a@1.0.0:
     resolution: {integrity: sha512-a}

-  b@1.0.0:
-    resolution: {integrity: sha512-b}
-
   forced@2.0.0:
     resolution: {integrity: sha512-f}

 snapshots:

   '@x/host@1.0.0': {}

-  a@1.0.0(patch_hash=aaa): {}
-
   a@1.0.0(patch_hash=aaa)(@x/host@1.0.0):
     dependencies:
       '@x/host': 1.0.0
     optionalDependencies:
       forced: 2.0.0

-  b@1.0.0(patch_hash=bbb): {}
-
-  forced@2.0.0: {}
+  forced@2.0.0:
+    optional: true
`,
    { kept: web({ a: "catalog:", other: "npm:@x/host@1" }), left, settings },
  );
  expect(pruned.unused.map((key) => key.replace("pnpm-workspace.yaml ", ""))).toEqual([
    "catalog b",
    "catalogs",
    "onlyBuiltDependencies 1",
    "overrides admin",
    "overrides b@>=1>forced",
    "patchedDependencies b",
  ]);
  expect(pruned).toMatchObject({
    versions: ["@x/host@1.0.0", "a@1.0.0", "forced@2.0.0"],
    neededPaths: ["patches/a.patch"],
    unusedPatches: ["patches/b.patch"],
  });
  expect(["forced", "b", "c"].map((name) => pruned.reach("apps/web", name))).toEqual(["kept", "lost", "never"]);
});

test("version 6 keeps git, injected and linked deps, and its dev flags follow", () => {
  const pruned = expectDiff(
    PATH,
    `
 lockfileVersion: '6.0'

 importers:

   .: {}

   apps/web:
     dependencies:
       git:
         specifier: x/git
         version: git.example/x/git/abc
       linked:
         specifier: link:../../vendor/linked
         version: link:../../vendor/linked
       ui:
         specifier: workspace:*
         version: file:packages/ui(lint@1.0.0)
     devDependencies:
       lint:
         specifier: '1'
         version: 1.0.0

   packages/ui: {}

 packages:

   /lint@1.0.0:
     resolution: {integrity: sha512-l}
+    dev: true
     patched: true

   file:packages/ui(lint@1.0.0):
     resolution: {directory: packages/ui, type: directory}
     name: ui
     dev: false

   git.example/x/git/abc:
     name: git
     version: 3.0.0
+    dev: false
-
-  /other@1.0.0:
-    dev: false
`,
    {
      kept: {
        ...web(
          { git: "x/git", linked: "link:../../vendor/linked", ui: "workspace:*" },
          { devDependencies: { lint: "1" } },
        ),
        "packages/ui": { name: "ui" },
      },
    },
  );
  expect(pruned).toMatchObject({ versions: ["git@3.0.0", "lint@1.0.0"], neededPaths: ["vendor/linked"] });
});

test("pnpm 11's first document, long keys, comments and a formatter's layout are read", () => {
  expectDiff(
    PATH,
    `
 ---
 lockfileVersion: '9.0'
 packages:
   pnpm@11.0.0: {}
 ---
 lockfileVersion: "9.0"
 importers:
   .:
     dependencies:
       a:
         specifier: "1" # A comment.
         version:
           1.0.0(b@1.0.0)
 packages:
   a@1.0.0:
     resolution:
       {
         integrity: sha512-a,
       }
   b@1.0.0:
     deprecated: |-
       one: two
 snapshots:
   ? "a@1.0.0(b@1.0.0)"
   : dependencies:
       b: 1.0.0
     transitivePeerDependencies:
       - c
-  ? a@1.0.0(b@2.0.0)
-  : dependencies:
-      b: 2.0.0
   ? b@1.0.0
   : {}
`,
    { kept: { "": { dependencies: { a: "1" } } } },
  );
});

const extended = (checksum: string) =>
  `lockfileVersion: '9.0'\n\npackageExtensionsChecksum: ${checksum}\n\nimporters:\n\n  .: {}\n\n  apps/web: {}\n`;
const packageExtensions = { web: { peerDependencies: { a: "*" } }, admin: { peerDependencies: { b: "*" } } };

test.each([
  ["10", "sha256-sGvu7UNpXgkOJIm+NfKMZvz/VZpbZgsh3n36YMErcpk=", "sha256-TaRH6KrT1Mxu84FWgd21cKRDU2Y7ljA7fadodi5DYgs="],
  ["8", "ffa3258e27f627911cfd2557fd293fea", "28438211ea49091202eb75a828a719ab"],
])("the checksum of the extensions is the one that pnpm %s works out", (_, before, after) => {
  const pruned = prune(PATH, extended(before), { kept: web({}), left, settings: { packageExtensions } });
  expect(pruned).toMatchObject({ text: extended(after), unused: ["pnpm-workspace.yaml packageExtensions admin"] });
  expect(prune(PATH, extended(before), { kept: {}, settings: { packageExtensions } }).text).not.toContain("Checksum");
});

test("extensions all stay if their checksum is of a kind that we do not know", () => {
  const pruned = prune(PATH, extended("blake-1"), { kept: web({}), left, settings: { packageExtensions } });
  expect(pruned).toMatchObject({ text: extended("blake-1"), unused: [] });
});

const importing = (specifier: string, version: string, overrides = "") =>
  `lockfileVersion: '9.0'\n${overrides}importers:\n  .: {}\n  apps/web:\n    dependencies:\n      a:\n        specifier: ${specifier}\n        version: ${version}\n`;

test("a range that differs from the lock's is refused, unless an override changed it", () => {
  const kept = web({ a: "^2.0.0" });
  expect(refusal(() => prune(PATH, importing("link:x", "link:x"), { kept }))).toMatch(
    /^pnpm-lock.yaml:6:7: .* a@\^2.0.0, which apps\/web/,
  );
  expect(prune(PATH, importing("link:x", "link:x", "overrides:\n  a: link:x\n"), { kept }).neededPaths).toEqual([
    "apps/web/x",
  ]);
});

test("a link into the folder of a package that goes is refused", () => {
  const text = importing("workspace:*", "link:../admin/dist");
  expect(refusal(() => prune(PATH, text, { kept: web({ a: "workspace:*" }), left }))).toContain(
    "needs the workspace package admin",
  );
});

test("a package with a lock of its own needs no importer", () => {
  const { kept } = selectionOf({ kept: web({ a: "1" }) });
  const lock = readLock(PATH, () => "lockfileVersion: '9.0'\nimporters:\n  .: {}\n");
  expect(
    lock.prune({ kept: kept.map((member) => ({ ...member, hasOwnLock: member.folder !== "" })), members: [] }).edits,
  ).toEqual([]);
});
