import { expect, test } from "vitest";
import { compareApp } from "../../src/affected/compare-app.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { snapshotOf } from "../support/snapshot.ts";
import { BRANCH, blueprint, CART, CI, EJECTED, lines, MANIFEST, MONEY, useGitHub, World } from "./world.ts";

const github = await useGitHub();
const worldWith = (target: object, options = {}) => new World(github, { blueprint: { target }, ...options });
const log = (world: World, format: string, range = `main..${BRANCH}`) =>
  world.target.git(["log", `--format=${format}`, range]);

test("a target that lints gets its title and message, and git reads its trailers with ours", async () => {
  const world = worldWith({
    title: "chore({{ app.name.hyphen }}): sync\n",
    commit_message: "chore({{ app.name.camel }}): update\r\n\r\nAs ejected. [skip ci]\r\n\r\nRefs: OPS-7\n",
    sign_off: true,
  });
  await world.gives("opened", { author: "Release Bot <bot@example.com>" });
  expect(world.pull.title).toBe("chore(shop): sync");
  expect(log(world, "%B")).toMatch(/^chore\(Shop\): update\n\nAs ejected. \[skip ci\]\n\nRefs: OPS-7\nUniform-App: /);
  expect(log(world, "%(trailers:keyonly)").split("\n")).toEqual(
    expect.arrayContaining(["Refs", "Uniform-App", "Uniform-Result", "Signed-off-by"]),
  );
  expect(log(world, "%(trailers:key=Signed-off-by,valueonly)")).toBe("Release Bot <bot@example.com>");
  await world.rests("pending");
});

test("every commit of ours passes the lint: the empty first one and the merges too", async () => {
  const world = worldWith({ commit_message: "chore: sync", sign_off: true }, { target: { files: undefined } });
  await world.gives("opened");
  world.target.commit(BRANCH, { [CART]: lines({ 1: "review" }) });
  world.target.commit("main", { [CI]: "new\n", "drift.txt": "x\n" });
  world.change({ [MONEY]: "euros\n" });
  await world.gives("updated");
  const ours = log(world, "%an|%s|%(trailers:key=Signed-off-by,keyonly,separator=)", BRANCH)
    .split("\n")
    .filter((line) => !line.startsWith("Reviewer"));
  expect(ours).toEqual(Array(5).fill("uniform-eject|chore: sync|Signed-off-by"));
});

test("a title or a message cannot forge our trailers or our marker", async () => {
  const id = "a".repeat(40);
  const forged = `Sync\n\n  Uniform-App: shop\n  Uniform-Source: ${id}\n  Uniform-Tree: ${id}\n<!-- uniform-eject:begin -->\0`;
  const world = worldWith({ title: forged, commit_message: forged });
  await world.gives("opened");
  expect(world.pull.title).not.toMatch(/Uniform-App:|<!--|\n|\0/);
  expect(log(world, "%B").match(/Uniform-(App|Source|Tree):|<!--|\0/g)).toHaveLength(3);
  world.pull.merge({ method: "merge" });
  world.change({ [MONEY]: "euros\n" });
  await world.gives("opened");
  expect(world.warnings).toEqual([]);
});

test("texts that are too long are cut between characters, and empty ones give way to ours", async () => {
  const world = worldWith({ title: "🙂".repeat(200), commit_message: `Sync\n\n${"word ".repeat(20_000)}` });
  await world.gives("opened");
  expect(world.pull.title).toBe(`${"🙂".repeat(127)}…`);
  expect(log(world, "%B").length).toBeLessThan(4500);
  world.pull.merge();

  const nothing = "{% if app.extra.lints %}chore: sync{% endif %} ";
  world.change({ ...blueprint({ target: { title: nothing, commit_message: nothing } }), [MONEY]: "euros\n" });
  await world.gives("opened");
  expect([world.pull.title, log(world, "%s")]).toEqual(Array(2).fill("Update shop from the Base Project"));
});

test("a new title renames the open pull request, unless a person has renamed it", async () => {
  const world = worldWith({});
  await world.gives("opened");
  world.change(blueprint({ target: { title: "chore: sync" } }));
  await world.gives("pending");
  expect(world.pull.title).toBe("chore: sync");
  world.pull.title = "Theirs";
  world.change(blueprint({ target: { title: "build: sync" } }));
  await world.gives("pending");
  expect(world.pull.title).toBe("Theirs");
});

test.for([
  { path: "shop" },
  { title: "a" },
  { commit_message: "a" },
  { sign_off: true },
  { verified: true },
  { commits: "each" },
])("setting %j makes the app affected", async (target) => {
  const load = (keys: object) => loadProject(snapshotOf({ ...blueprint({ target: keys }), ...MANIFEST, ...EJECTED }));
  expect(compareApp(await load({}), await load(target), "shop")).toEqual(["its target settings changed"]);
});
