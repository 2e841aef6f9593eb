/** Holds `affected` to ejecting every app in full, for random edits of a workspace with each kind of lock. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { findAffected } from "../../src/affected/find-affected.ts";
import { ejectApp } from "../../src/eject/eject-app.ts";
import { MemoryBlob, MODE } from "../../src/git/blob.ts";
import { Snapshot } from "../../src/git/snapshot.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { ErrorCollector } from "../../src/support/problem.ts";
import { FORMATS, type Graph } from "./locks/generated.ts";
import { json } from "./project.ts";

const SWITCHES = [
  ...["webNeedsOwn", "adminNeedsShared", "ownNeedsLeaf", "webNeedsAdmin", "adminIsApp", "adminIsRenamed"],
  ...["adminScript", "plainScript", "adminTask", "webSource", "adminSource", "fenced", "readme", "tsconfig", "comment"],
] as const;
type State = Partial<Record<(typeof SWITCHES)[number], boolean>> & { bumped?: string };

function snapshotOf(format: (typeof FORMATS)[number], on: State, lock?: string) {
  const only = (isOn: boolean | undefined, ...names: string[]) => (isOn ? names : []);
  const graph: Graph = {
    web: ["shared", ...only(on.webNeedsOwn, "own")],
    admin: ["own", ...only(on.adminNeedsShared, "shared")],
    shared: [],
    own: only(on.ownNeedsLeaf, "leaf"),
    leaf: [],
  };
  const manifest = (name: string) =>
    json({ name, dependencies: Object.fromEntries(graph[name].map((dep) => [dep, "1"])) });
  const scripts = {
    staff: `node apps/admin/${on.adminScript ? "b" : "a"}.js`,
    lint: on.plainScript ? "b" : "a",
    go: "go office",
  };
  const files = {
    "uniform.yml": `kind: workspaces\nbase_files: [{ file: tsconfig.json }, { file: nav.js }]\n${on.comment ? "# x" : ""}`,
    "package.json": json({ name: "base", workspaces: ["apps/*"], scripts }),
    "turbo.json": json({ tasks: { "admin#build": { cache: on.adminTask }, build: {} } }),
    "tsconfig.json": json({ references: only(on.tsconfig, "apps/admin").map((path) => ({ path })) }),
    "nav.js": `// uniform:app:web\n${on.fenced}\n// /uniform:app:web\n`,
    "README.md": `${on.readme}`,
    [format.path]: lock ?? format.lockOf(graph, on.bumped),
    "apps/web/package.json": manifest("web"),
    "apps/web/uniform.yml": on.webNeedsAdmin ? "lib_deps: [apps/admin]" : "",
    "apps/web/index.js": `${on.webSource}`,
    "apps/admin/package.json": manifest("admin"),
    "apps/admin/index.js": `${on.adminSource}`,
    ...(on.adminIsApp !== false && { "apps/admin/uniform.yml": on.adminIsRenamed ? "name: office" : "" }),
  };
  const entries = Object.entries(files).map(
    ([path, text]) => [path, { mode: MODE.file, blob: new MemoryBlob(Buffer.from(text)) }] as const,
  );
  return new Snapshot(new Map(entries), undefined, ".");
}

async function trees(snapshot: Snapshot) {
  const project = await loadProject(snapshot);
  const treeOf = (name: string) =>
    [...ejectApp(project, project.app(name)).files]
      .map(([path, { blob }]) => `${path} ${blob.id}`)
      .sort()
      .join();
  return new Map(project.appNames.map((name) => [name, treeOf(name)]));
}

async function affected(before: Snapshot, after: Snapshot) {
  return (await findAffected(await loadProject(after), before)).apps.map(({ name }) => name);
}

test.each(FORMATS)("with a lock of $title, no app is missed and none is spurious", async (format) => {
  const edit = fc.oneof(
    {
      weight: 3,
      arbitrary: fc.constantFrom(...SWITCHES).map((name) => (state: State) => ({ ...state, [name]: !state[name] })),
    },
    fc.constantFrom("shared", "own", "leaf").map((bumped) => (state: State) => ({ ...state, bumped })),
  );
  const counts = new Set<number>();
  const property = fc.asyncProperty(fc.array(edit, { maxLength: 12 }), edit, async (history, last) => {
    const state = history.reduce((earlier, change) => change(earlier), { adminIsApp: true } as State);
    const [before, after] = [snapshotOf(format, state), snapshotOf(format, last(state))];
    const [old, current] = [await trees(before), await trees(after)];
    const expected = [...current.keys()].filter((name) => current.get(name) !== old.get(name));
    expect(await affected(before, after)).toEqual(expected);
    counts.add(expected.length);
  });
  await fc.assert(property, { seed: 7, numRuns: Number(process.env.AFFECTED_HISTORIES ?? 3) * 12 });
  expect([...counts].sort()).toEqual([0, 1, 2]);
});

test.each(FORMATS)("one pin in a lock of $title names only the app that reaches it", async (format) => {
  expect(await affected(snapshotOf(format, {}), snapshotOf(format, { bumped: "own" }))).toEqual(["admin"]);
});

test("a change of a source file does not read the lock", async () => {
  const [before, after] = [{}, { webSource: true }].map((state) => snapshotOf(FORMATS[0], state, "unreadable"));
  expect(await affected(before, after)).toEqual(["web"]);
  const project = await loadProject(after);
  expect(new ErrorCollector().attempt(() => ejectApp(project, project.app("admin")))).toBeUndefined();
});
