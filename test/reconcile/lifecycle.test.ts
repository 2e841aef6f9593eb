import { describe, expect, test } from "vitest";
import { BRANCH, blueprint, CART, CI, EJECTED, lines, MONEY, PRESERVED, scene, useGitHub, World } from "./world.ts";

const github = await useGitHub();
const opened = scene(github, (world) => world.gives("opened"));
const delivered = scene(github, (world) => world.deliver());

test("a commit opens a pull request, a rerun writes nothing, and the next commit updates it", async () => {
  const world = new World(github);
  await world.rests("opened", { dryRun: true });
  const result = await world.gives("opened");
  expect(result).toEqual({
    app: "shop",
    status: "opened",
    repository: "acme/shop",
    pull_request: world.pull.url,
    error: null,
  });
  await world.rests("pending");

  const first = world.pull.headSha;
  const source = world.change({ [MONEY]: "euros\n" });
  await world.rests("updated", { dryRun: true });
  await world.gives("updated");
  const [parent, ...trailers] = world.target.git(["log", "-1", "--format=%P%n%(trailers)", BRANCH]).split("\n");
  expect(parent).toBe(first);
  expect(trailers.slice(0, 2)).toEqual(["Uniform-App: shop", `Uniform-Source: ${source}`]);
  expect(world.target.files(BRANCH)).toEqual({ ...EJECTED, ...PRESERVED, [MONEY]: "euros\n" });

  world.change({ "notes.txt": "for no app\n" });
  await world.rests("pending");
  world.pull.merge();
  await world.rests("in-sync");
});

describe.each(["squash", "rebase", "merge"] as const)("after a %s merge", (method) => {
  test.each([true, false])(
    "the next pull request shows only the new change (branch deleted: %s)",
    async (deleteBranch) => {
      const world = await opened();
      world.pull.merge({ method, deleteBranch, dropTrailers: true });
      world.change({ [MONEY]: "euros\n" });
      await world.gives("opened");
      expect(world.shownPaths()).toEqual([MONEY]);
      expect(world.target.git(["rev-list", "--count", `main..${BRANCH}`])).toBe("1");
      expect(world.warnings).toEqual([]);
    },
  );
});

test("a commit that was pushed to the branch after its merge goes into the next pull request", async () => {
  const world = await delivered();
  world.target.commit(BRANCH, { "late.txt": "late\n" });
  world.change({ [MONEY]: "euros\n" });
  await world.gives("opened");
  expect(world.shownPaths()).toEqual(["late.txt", MONEY]);
});

test("a branch of our name that we did not make is an error, and stays", async () => {
  const world = await opened();
  world.pull.merge({ method: "merge", deleteBranch: true });
  const foreign = world.target.commit(BRANCH, { "mine.txt": "mine\n" });
  await world.rests("in-sync");
  world.change({ [MONEY]: "euros\n" });
  expect((await world.rests("failed")).error).toContain(`a branch "${BRANCH}" that uniform-eject did not make`);
  world.target.createPull({ head: BRANCH }).close();
  await world.rests("failed");
  expect(world.target.tip(BRANCH)).toBe(foreign);
});

test("a pull request that a person closed is declined until the ejection changes", async () => {
  const world = new World(github);
  const { pull_request } = await world.gives("opened");
  world.pull.close({ deleteBranch: true });
  world.change({ "notes.txt": "for no app\n" });
  expect((await world.rests("declined")).pull_request).toBe(pull_request);
  world.change({ [MONEY]: "euros\n" });
  await world.gives("opened");
});

test("a reverted change closes its pull request, and a new one opens when it comes back", async () => {
  const world = await delivered();
  world.change({ [MONEY]: "euros\n" });
  await world.gives("opened");
  const { pull } = world;
  world.change(EJECTED);
  await world.gives("closed");
  expect([pull.state, pull.comments.length]).toEqual(["closed", 1]);
  expect(pull.comments[0].body).toContain("nothing to merge");
  await world.rests("in-sync");
  world.change({ [MONEY]: "euros\n" });
  await world.gives("opened");
  expect(world.pull.number).toBe(3);
});

test("a run that died between the push and the API call is finished by the next", async () => {
  const world = new World(github);
  github.faults.inject({ kind: "status", status: 500 }, { on: /^(POST|PATCH) .*pulls/, times: 4 });
  await world.gives("failed");
  github.clearLog();
  await world.gives("opened");
  expect(github.writes()).toEqual(["POST /repos/acme/shop/pulls"]);

  const source = world.change({ [MONEY]: "euros\n" });
  github.faults.inject({ kind: "drop" }, { on: /^PATCH/, times: 4 });
  await world.gives("failed");
  github.clearLog();
  await world.gives("pending");
  expect(github.writes()).toEqual(["PATCH /repos/acme/shop/pulls/1"]);
  expect(world.pull.body).toContain(`/commit/${source}`);
});

test("a path that is added to preserve while the pull request is open comes back", async () => {
  const world = new World(github, { target: { files: { ...PRESERVED, "fly.toml": "app\n" } } });
  await world.gives("opened");
  expect(world.pull.body).toContain("This is the first sync");
  world.change(blueprint({ preserve: [".github", "fly.toml"] }));
  await world.gives("updated");
  expect(world.pull.body).not.toContain("fly.toml");
  expect(world.merged()).toEqual({ ...EJECTED, ...PRESERVED, "fly.toml": "app\n" });
});

test("a file becomes a folder, and an ejected file wins over a preserved one", async () => {
  const world = await new World(github, {
    blueprint: { base_files: [{ cp_r: ".github" }] },
    files: { ".github/a": "a\n" },
  }).deliver();
  world.change({ [CART]: null, [`${CART}/inner`]: lines(), [`${CI}/inner`]: "ours\n" });
  await world.gives("opened");
  expect(Object.keys(world.merged())).toEqual([".github/a", `${CI}/inner`, MONEY, `${CART}/inner`]);
});

test("a person's pull request from our branch to another base is left alone", async () => {
  const world = new World(github);
  await world.gives("opened");
  world.target.setBranch("staging", world.target.tip());
  world.target.createPull({ head: BRANCH, base: "staging" });
  await world.rests("pending");
  world.target.pulls[0].close();
  await world.rests("declined");
});

test("a file that we rename and someone deletes on the base leaves the pull request mergeable", async () => {
  const world = await new World(github).deliver();
  world.change({ [CART]: null, "lib/shop/basket.txt": lines() });
  await world.gives("opened");
  world.target.commit("main", { [CART]: null });
  await world.gives("updated");
  expect(world.merged()["lib/shop/basket.txt"]).toBe(lines());
});

test("an update that is merged before its body was refreshed is not taken for drift", async () => {
  const world = new World(github);
  await world.gives("opened");
  world.change({ [MONEY]: "euros\n" });
  github.faults.inject({ kind: "status", status: 403 }, { on: /^PATCH/ });
  await world.gives("failed");
  world.pull.merge();
  world.change({ [MONEY]: "pounds\n" });
  await world.gives("opened");
  expect(world.warnings).toEqual([]);
});
