import { describe, expect, test } from "vitest";
import { findAffected } from "../../src/affected/find-affected.ts";
import { toDot } from "../../src/explain/dot.ts";
import { drawAffected } from "../../src/explain/draw-affected.ts";
import { dependencyGraph } from "../../src/explain/graph.ts";
import { toMermaid } from "../../src/explain/mermaid.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { cli } from "../support/cli.ts";
import { createRepository } from "../support/git.ts";
import { harborFiles } from "../support/harbor.ts";
import { smallProject } from "../support/project.ts";
import { snapshotOf } from "../support/snapshot.ts";

const load = (files) => loadProject(snapshotOf(files));
const arrows = ({ edges }) => edges.map(({ from, to }) => `${from} > ${to}`);

/** A diagram's edges and marked nodes, by label. */
function readMermaid(text) {
  const labels = new Map([...text.matchAll(/^ {2}(n\d+)\W+?"(.*)"/gm)].map(([, id, label]) => [id, label]));
  return {
    edges: [...text.matchAll(/(n\d+) --> (n\d+)/g)].map(([, from, to]) => `${labels.get(from)} > ${labels.get(to)}`),
    changed: (/class (\S+) changed/.exec(text)?.[1].split(",") ?? []).map((id) => labels.get(id)).sort(),
  };
}

test("both forms of harbor give one graph, with the lib that no app uses", async () => {
  const graph = dependencyGraph(await load(harborFiles()));
  expect(dependencyGraph(await load(harborFiles("elixir")))).toEqual(graph);
  expect(graph.nodes).toContainEqual({ id: "lib:unused", kind: "lib", name: "unused" });
  expect(arrows(graph)).toEqual(expect.arrayContaining(["app:dock_watch > lib:ledger", "mix:oban > mix:postgrex"]));
});

test("a cycle, a profile, and a lib and a Mix dep of one name are each drawn once", async () => {
  const project = await load(
    smallProject(
      "profiles: {eu: {lib_deps: end}}\ndeps: {lib: {end: {lib_deps: plug}, plug: {lib_deps: end, mix_deps: plug}}}",
      {
        "mix.exs": harborFiles()["mix.exs"],
        "lib/shop/uniform.yml": "use: eu\nlib_deps: [end, end]",
        "lib/end/a": "",
        "lib/plug/a": "",
      },
    ),
  );
  expect(toDot(dependencyGraph(project))).toContain('"lib:plug" -> "mix:plug";');
  expect(arrows(dependencyGraph(project)).sort()).toEqual([
    "app:shop > lib:end",
    "app:shop > profile:eu",
    "lib:end > lib:plug",
    "lib:plug > lib:end",
    "lib:plug > mix:plug",
    "profile:eu > lib:end",
  ]);
});

test("names stay text", async () => {
  const names = ["end", 'a"]\\', "<b>&lt;", "__x__", "`a`\n%%", "direction TB"];
  const graph = dependencyGraph(
    await load(smallProject("", Object.fromEntries(names.map((name) => [`lib/${name}/a`, ""])))),
  );
  expect(toMermaid(graph)).toMatchInlineSnapshot(`
    "flowchart LR
      n0[["shop"]]
      n1["#60;b#62;#38;lt#59;"]
      n2["#95;#95;x#95;#95;"]
      n3["#96;a#96;#10;#37;#37;"]
      n4["a#34;#93;#92;"]
      n5["direction#32;TB"]
      n6["end"]"
  `);
  expect(toDot(graph)).toMatchInlineSnapshot(`
    "digraph dependencies {
      rankdir=LR;
      "app:shop" [label="shop", shape=box3d];
      "lib:<b>&lt;" [label="<b>&amp;lt;", shape=box];
      "lib:__x__" [label="__x__", shape=box];
      "lib:\`a\`\\n%%" [label="\`a\`\\n%%", shape=box];
      "lib:a\\"]\\\\" [label="a\\"]\\\\", shape=box];
      "lib:direction TB" [label="direction TB", shape=box];
      "lib:end" [label="end", shape=box];
    }"
  `);
});

describe("the command", () => {
  const folder = createRepository(harborFiles());

  test("draws the named apps in Mermaid by default", async () => {
    const { stdout } = await cli(folder, ["graph", "crew"]);
    expect(stdout).toMatch(/^flowchart LR\n/);
    expect(readMermaid(stdout).edges).toContain("crew > money");
    expect(stdout).not.toMatch(/ledger|unused/);
  });

  test("gives JSON for the apps that meet a condition", async () => {
    const where = 'app.lib_deps contains "ledger"';
    const { stdout } = await cli(folder, ["graph", "--format", "json", "--ref", "HEAD", "--where", where]);
    expect(JSON.parse(stdout).nodes.filter(({ kind }) => kind === "app")).toMatchObject([{ name: "dock_watch" }]);
  });
});

describe("the affected part", () => {
  async function drawChange(change) {
    const project = await load({ ...harborFiles(), ...change });
    return drawAffected(project, (await findAffected(project, snapshotOf(harborFiles()))).apps);
  }

  test("leads from each app to the changed lib", async () => {
    expect(readMermaid(await drawChange({ "lib/money/a -> b.ex": "" }))).toEqual({
      edges: ["crew > money", "dock_watch > ledger", "ledger > money"],
      changed: ["money"],
    });
  });

  test("marks an app for its own files, and shows shared files by folder", async () => {
    expect(readMermaid(await drawChange({ "lib/crew/new.ex": "", "priv/static/coral.png": "" }))).toEqual({
      edges: ["dock_watch > priv#47;"],
      changed: ["crew", "priv#47;"],
    });
  });

  test("is nothing when no app is affected", async () => {
    expect(await drawChange({ "README.md": "" })).toBeUndefined();
  });

  test.each([
    ["edges", "app", (text) => readMermaid(text).edges.length, 500, 500],
    ["text", "a".repeat(200), (text) => text.length, 49_000, 49_999],
  ])("stops at Mermaid's limit on %s, and says so", async (_limit, stem, measure, least, most) => {
    const apps = Array.from({ length: 600 }, (_, index) => `${stem}${index}`).map((name) => ({
      name,
      reasons: [`lib/money/money.ex -> money -> ${name}`],
    }));
    const text = drawAffected(await load(harborFiles()), apps);
    expect(measure(text)).toBeGreaterThanOrEqual(least);
    expect(measure(text)).toBeLessThanOrEqual(most);
    expect(text).toContain(`for ${600 - readMermaid(text).edges.length} apps`);
  });
});
