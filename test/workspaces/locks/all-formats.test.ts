import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { UserError } from "../../../src/support/problem.ts";
import { findLock } from "../../../src/workspaces/locks/find-lock.ts";
import { readLock } from "../../../src/workspaces/locks/read-lock.ts";
import { FORMATS, type Graph, workspaceOf } from "./generated.ts";
import { prune, refusal, selectionOf } from "./support.ts";

const NAMES = ["a", "b", "c", "d", "e", "constructor"];
const graphs = fc.record(
  Object.fromEntries(["web", "admin", ...NAMES].map((name) => [name, fc.subarray(NAMES, { maxLength: 2 })])),
);
const SMALL: Graph = { web: ["a"], admin: ["c"], a: ["b"], b: [], c: [] };

describe.each(FORMATS.map((format) => [format.title, format] as const))("%s", (_, { path, lockOf }) => {
  test("a new pin changes the pruned lock if and only if the app reaches it", () => {
    const property = fc.property(graphs, fc.constantFrom(...NAMES), (deps, bumped) => {
      const reached = new Set(deps.web);
      for (const name of reached) for (const dep of deps[name]) reached.add(dep);
      const [before, after] = ["", bumped].map((name) => prune(path, lockOf(deps, name), workspaceOf(deps)));
      expect([...before.packages.keys()].sort()).toEqual([...reached].sort());
      expect(before.text !== after.text).toBe(reached.has(bumped));
      expect(before.text).not.toContain("admin");
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test("the text is read once, when the first app asks, and no app changes the answer for the next", () => {
    let reads = 0;
    const lock = readLock(path, () => `${++reads && lockOf(SMALL)}`);
    expect(reads).toBe(0);
    const edits = ["web", "admin", "web"].map((app) => lock.prune(selectionOf(workspaceOf(SMALL, app))).edits);
    expect([reads, edits[2]]).toEqual([1, edits[0]]);
  });

  test("a missing entry is refused for the app that needs it, and only for that one", () => {
    const { b: _, ...deps } = SMALL;
    expect(refusal(() => prune(path, lockOf(deps), workspaceOf(deps)))).toMatch(
      /^[\w.-]+:\d\d?:\d+: the lock has no entry for b@\S+, which a@1.0.0 needs\nrun `\w+ install` and commit the lock.$/,
    );
    expect(prune(path, lockOf(deps), workspaceOf(deps, "admin")).versions).toEqual(["c@1.0.0"]);
  });

  test("a dep that was added since the last installation is refused", () => {
    expect(refusal(() => prune(path, lockOf(SMALL), workspaceOf({ ...SMALL, web: ["a", "new"] })))).toContain(
      "no entry for new@1, which apps/web/package.json needs",
    );
  });

  test("conflict markers are refused at their line", () => {
    const text = lockOf(SMALL).replace("\n", "\n<<<<<<< HEAD\n");
    expect(refusal(() => prune(path, text, workspaceOf(SMALL)))).toContain(
      `${path}:2:1: the lock has the markers of a merge conflict`,
    );
  });

  test("a chain of 15,000 packages does not overflow the stack", () => {
    const chain = Array.from({ length: 15_000 }, (_, index) => [`p${index}`, [`p${(index + 1) % 15_000}`]]);
    const deps = { web: ["p0"], admin: [], ...Object.fromEntries(chain) };
    expect(prune(path, lockOf(deps), workspaceOf(deps)).packages.size).toBe(15_000);
  });

  test("a damaged lock is read or refused, and never crashes", () => {
    const text = lockOf(SMALL);
    const scraps = [
      "",
      '"',
      "'",
      "\\",
      "{",
      "]",
      ",",
      ":",
      "\n",
      "\t",
      " ",
      "? ",
      "- ",
      "@",
      "null",
      "[".repeat(20_000),
    ];
    const property = fc.property(fc.nat(text.length), fc.nat(12), fc.constantFrom(...scraps), (at, length, scrap) => {
      try {
        prune(path, text.slice(0, at) + scrap + text.slice(at + length), workspaceOf(SMALL));
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });
});

test.each([
  [
    "package-lock.json",
    '{\n  "lockfileVersion": 1\n}',
    "2:4: version 1 of this lock is not supported, only 2 and 3\nrun `npm install --lockfile-version 3`",
  ],
  ["npm-shrinkwrap.json", "{}", "1:1: the lock does not state its version"],
  ["package-lock.json", '{\n  "a": nope\n}', "2:8: the lock is not valid JSON"],
  ["pnpm-lock.yaml", "lockfileVersion: 5.4\n", "1:1: version 5.4 of this lock is not supported, only 6 and 9"],
  ["pnpm-lock.yaml", "lockfileVersion: '9.0'\npackages:\n  a@1: {}\n  a@1: {}\n", "4:3: a@1 is in the lock twice"],
  ["yarn.lock", "__metadata:\n  version: 99\n", "1:1: version 99 of this lock is not supported"],
  ["yarn.lock", "# yarn lockfile v2\n", "1:1: version 2 of this lock is not supported"],
  ["bun.lock", '{ "lockfileVersion": 9, }', "1:4: version 9 of this lock is not supported"],
])("%s is refused for %j", (path, text, message) => {
  expect(refusal(() => prune(path, text, { kept: {} }))).toContain(`${path}:${message}`);
});

describe("finding the lock", () => {
  const among = (paths: string[], root = {}) => findLock((path) => paths.includes(path), root);

  test("it is the one that the project's manager would read", () => {
    expect(among([])).toBeUndefined();
    expect(among(["package-lock.json", "npm-shrinkwrap.json"])).toBe("npm-shrinkwrap.json");
    expect(among(["bun.lockb", "bun.lock"])).toBe("bun.lock");
    expect(among(["yarn.lock", "pnpm-lock.yaml"], { packageManager: "yarn@4.0.0+sha512.abc" })).toBe("yarn.lock");
    expect(among(["yarn.lock", "bun.lock"], { devEngines: { packageManager: { name: "bun" } } })).toBe("bun.lock");
  });

  test("a doubt is refused with its cure", () => {
    expect(refusal(() => among(["yarn.lock", "bun.lock"]))).toMatch(/several package managers.*\n.*"packageManager"/);
    expect(refusal(() => among(["yarn.lock"], { packageManager: "pnpm@10.0.0" }))).toContain("run `pnpm install`");
    expect(refusal(() => among(["bun.lockb"]))).toContain("--save-text-lockfile");
  });
});
