import { expect, test } from "vitest";
import { expectDiff } from "./support.ts";

const PATH = "bun.lock";
const left = { "apps/admin": { name: "admin" } };

test("the lock and the settings that it repeats are cut alike", () => {
  const root = {
    workspaces: { packages: ["apps/*"], catalog: { "@x/a": "1", b: "1" } },
    overrides: { "@x/a": { c: "2", b: "1" }, b: "1" },
    patchedDependencies: { "b@1.0.0": "patches/b.patch", "c@2.0.0": "patches/c.patch" },
    trustedDependencies: ["admin", "c"],
  };
  const pruned = expectDiff(
    PATH,
    `
 {
   "lockfileVersion": 3,
   "workspaces": {
     "": {
       "name": "base",
-      "devDependencies": {
-        "admin": "workspace:*",
-      },
     },
-    "apps/admin": { "name": "admin" },
     "apps/web": { "name": "web", "dependencies": { "@x/a": "catalog:", "p": "file:../../p.tgz" } },
   },
   "trustedDependencies": [
-    "b",
     "c",
   ],
   "patchedDependencies": {
-    "b@1.0.0": "patches/b.patch",
     "c@2.0.0": "patches/c.patch",
   },
   "overrides": {
     "@x/a": {
-      "b": "1",
       "c": "2",
     },
-    "b": "1",
   },
   "catalog": {
     "@x/a": "1",
-    "b": "1",
   },
   "packages": {
     "@x/a": ["@x/a@1.0.0", "", { "dependencies": { "c": "2" }, "peerDependencies": { "b": "1" }, "optionalPeers": ["b"] }, "sha512-a"],

-    "admin": ["admin@workspace:apps/admin"],
-
-    "b": ["b@1.0.0", "", {}, "sha512-b"],
-
-    "c": ["c@1.0.0", "", {}, "sha512-c"],
-
     "p": ["p@../../p.tgz", {}],

     "web": ["web@workspace:apps/web"],

     "@x/a/c": ["c@2.0.0", "", {}, "sha512-c"],
-
-    "admin/@x/a": ["@x/a@2.0.0", "", {}, "sha512-a"],
   }
 }
`,
    {
      kept: { "": root, "apps/web": { name: "web", dependencies: { "@x/a": "catalog:", p: "file:../../p.tgz" } } },
      left,
    },
  );
  expect(pruned.unused.map((key) => key.replace("package.json ", ""))).toEqual([
    "overrides @x/a b",
    "overrides b",
    "patchedDependencies b@1.0.0",
    "trustedDependencies 0",
    "workspaces catalog b",
  ]);
  expect(pruned).toMatchObject({ neededPaths: ["p.tgz", "patches/c.patch"], unusedPatches: ["patches/b.patch"] });
});

test("a version that Bun would not install, since only a peer holds it, goes, and the other takes its place", () => {
  const pruned = expectDiff(
    PATH,
    `
 {
   "lockfileVersion": 1,
   "workspaces": {
     "": {},
     "apps/web": { "dependencies": { "host": "1", "plugin": "1" } },
   },
   "packages": {
-    "host": ["host@2.0.0", "", { "dependencies": { "inner": "1" } }],
-
-    "inner": ["inner@1.0.0", "", {}],
+    "host": ["host@1.0.0", "", {}],

     "plugin": ["plugin@1.0.0", "", { "peerDependencies": { "host": "*", "inner": "*" }, "optionalPeers": ["inner"] }],

     "web": ["web@workspace:apps/web"],
-
-    "web/host": ["host@1.0.0", "", {}],
   }
 }
`,
    { kept: { "apps/web": { name: "web", dependencies: { host: "1", plugin: "1" } } } },
  );
  expect(pruned.versions).toEqual(["host@1.0.0", "plugin@1.0.0"]);
});
