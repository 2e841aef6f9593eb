import { expect, test } from "vitest";
import { readLock } from "../../../src/workspaces/locks/read-lock.ts";
import { expectDiff, prune, refusal, selectionOf } from "./support.ts";

const PATH = "package-lock.json";
const link = (resolved: string) => ({ resolved, link: true });
const v = (version: string, more = {}) => ({ version, ...more });

/** A lock in which the apps web and admin have the given manifests. */
function workspace(web: object, admin: object, packages: object, root = {}) {
  const all = {
    "": root,
    "apps/admin": admin,
    "apps/web": web,
    "node_modules/admin": link("apps/admin"),
    "node_modules/web": link("apps/web"),
    ...packages,
  };
  const text = `${JSON.stringify({ lockfileVersion: 3, packages: all }, null, 2)}\n`;
  return [text, { kept: { "": root, "apps/web": web }, left: { "apps/admin": admin } }] as const;
}

function outside(...args: Parameters<typeof workspace>) {
  const pruned = prune(PATH, ...workspace(...args));
  const { "": _, "apps/web": __, "node_modules/web": ___, ...entries } = JSON.parse(pruned.text).packages;
  return { ...pruned, entries };
}

test("version 2 loses the other app in both of its trees, and its flags follow", () => {
  const pruned = expectDiff(
    PATH,
    `
 {
   "lockfileVersion": 2,
   "packages": {
     "": {
       "workspaces": [
-        "apps/admin",
         "apps/web"
-      ],
-      "devDependencies": {
-        "admin": "*"
-      }
+      ]
     },
-    "apps/admin": { "dependencies": { "lint": "1", "zod": "2" } },
-    "apps/admin/node_modules/zod": { "version": "2.0.0" },
     "apps/web": { "devDependencies": { "lint": "1" } },
-    "node_modules/admin": { "resolved": "apps/admin", "link": true },
     "node_modules/lint": {
       "version": "1.0.0",
       "resolved": "https://registry.example/lint.tgz",
+      "dev": true,
       "license": "MIT"
     },
     "node_modules/web": { "resolved": "apps/web", "link": true }
   },
   "dependencies": {
-    "admin": { "version": "file:apps/admin", "dependencies": { "zod": { "version": "2.0.0" } } },
     "lint": {
-      "version": "1.0.0"
+      "version": "1.0.0",
+      "dev": true
     },
     "web": { "version": "file:apps/web" }
   }
 }
`,
    {
      kept: { "": { workspaces: ["apps/web"] }, "apps/web": { devDependencies: { lint: "1" } } },
      left: { "apps/admin": {} },
    },
  );
  expect(pruned.versions).toEqual(["lint@1.0.0"]);
});

test("a package that was there for several reasons is flagged for those that remain", () => {
  const web = { dependencies: { a: "1" }, devDependencies: { both: "1" } };
  const a = v("1.0.0", { optionalDependencies: { both: "1", opt: "1" }, peerDependencies: { host: "1" } });
  const packages = {
    "node_modules/a": a,
    "node_modules/both": v("1.0.0"),
    "node_modules/host": v("1.0.0"),
    "node_modules/opt": v("1.0.0"),
  };
  expect(outside(web, { dependencies: { both: "1", host: "1", opt: "1" } }, packages).entries).toEqual({
    "node_modules/a": a,
    "node_modules/both": v("1.0.0", { devOptional: true }),
    "node_modules/host": v("1.0.0", { peer: true }),
    "node_modules/opt": v("1.0.0", { optional: true }),
  });
});

test("an optional peer goes with the app that brought it, unless that would uncover another version", () => {
  const wishes = {
    peerDependencies: { a: "2", b: "1" },
    peerDependenciesMeta: { a: { optional: true }, b: { optional: true } },
  };
  const packages = {
    "node_modules/a": v("1.0.0"),
    "apps/web/node_modules/a": v("2.0.0"),
    "node_modules/b": v("1.0.0"),
  };
  const pruned = outside(wishes, { dependencies: { b: "1" } }, packages, { dependencies: { a: "1" } });
  expect(pruned.versions).toEqual(["a@1.0.0", "a@2.0.0"]);
  expect(["a", "b", "c"].map((name) => pruned.reach("apps/web", name))).toEqual(["kept", "lost", "never"]);
});

test("aliases, bundled packages, git and local deps stay, and absent optional deps and peers are no fault", () => {
  const web = {
    dependencies: { old: "npm:a@1", git: "github:x/y", packed: "file:../../p.tgz", folder: "file:../../vendor/f" },
  };
  const packages = {
    "node_modules/old": v("1.0.0", { name: "a", dependencies: { unseen: "1" }, bundleDependencies: ["unseen"] }),
    "node_modules/old/node_modules/stowaway": v("3.0.0", { inBundle: true }),
    "node_modules/git": v("2.0.0", { optionalDependencies: { absent: "1" }, peerDependencies: { legacy: "1" } }),
    "node_modules/packed": v("1.0.0", { resolved: "file:p.tgz" }),
    "node_modules/folder": link("vendor/f"),
    "vendor/f": v("1.0.0"),
  };
  const pruned = outside(web, {}, { ...packages, "apps/deleted": { extraneous: true } });
  expect(pruned.entries).toEqual(packages);
  expect(pruned.versions).toEqual(["a@1.0.0", "git@2.0.0", "packed@1.0.0", "stowaway@3.0.0"]);
  expect(pruned.neededPaths).toEqual(["p.tgz", "vendor/f"]);
});

test("a package inside the folder of one that goes takes over what it found there", () => {
  const packages = {
    "apps/admin/e2e": { dependencies: { a: "2" } },
    "apps/admin/node_modules/a": v("2.0.0", { dependencies: { b: "1" } }),
    "apps/admin/node_modules/a/node_modules/b": v("1.0.0"),
    "node_modules/e2e": link("apps/admin/e2e"),
  };
  const [text, { kept, left }] = workspace({}, { dependencies: { a: "2" } }, packages);
  const pruned = prune(PATH, text, { kept: { ...kept, "apps/admin/e2e": packages["apps/admin/e2e"] }, left });
  expect(Object.keys(JSON.parse(pruned.text).packages).filter((key) => key.includes("admin"))).toEqual([
    "apps/admin/e2e",
    "apps/admin/e2e/node_modules/a",
    "apps/admin/e2e/node_modules/a/node_modules/b",
  ]);
});

test("overrides go at any depth, with the packages that they name", () => {
  const overrides = { a: { ".": "1.0.0", b: "1", c: "1" }, "c@<2": "2", b: { c: "1" } };
  const packages = { "node_modules/a": v("1.0.0", { dependencies: { b: "1" } }), "node_modules/b": v("1.0.0") };
  expect(outside({ dependencies: { a: "1" } }, {}, packages, { overrides }).unused).toEqual([
    "package.json overrides a c",
    "package.json overrides b",
    "package.json overrides c@<2",
  ]);
});

test("an outside package that needs a workspace package is reported, and never cut off", () => {
  const [text, selection] = workspace(
    { dependencies: { a: "1" } },
    {},
    { "node_modules/a": v("1.0.0", { peerDependencies: { admin: "*" } }) },
  );
  const strays = readLock(PATH, () => text).strays(selectionOf(selection));
  expect(strays.map(({ member, neededBy }) => [member.folder, neededBy])).toEqual([["apps/admin", "a@1.0.0"]]);
  expect(refusal(() => prune(PATH, text, selection))).toMatch(
    /^package-lock.json:\d+:5: a@1.0.0 needs the workspace package admin/,
  );
});

test("a range that has changed is refused only if the locked version does not meet it", () => {
  const [text, { left }] = workspace({ dependencies: { a: "^1.0.0" } }, {}, { "node_modules/a": v("1.5.0") });
  const withRange = (a: string) => prune(PATH, text, { kept: { "apps/web": { dependencies: { a } } }, left });
  expect(withRange("^1.2.0").versions).toEqual(["a@1.5.0"]);
  expect(refusal(() => withRange("^2.0.0"))).toContain("no entry for a@^2.0.0, which apps/web/package.json needs");
});

test("a lock on one line is pruned as well", () => {
  const [text, selection] = workspace(
    { devDependencies: { a: "1" } },
    { dependencies: { a: "1" } },
    { "node_modules/a": v("1.0.0") },
  );
  const compact = (json: string) => JSON.stringify(JSON.parse(json));
  expect(prune(PATH, compact(text), selection).text).toBe(
    compact(prune(PATH, text, selection).text).replace('"dev":', '"dev": '),
  );
});
