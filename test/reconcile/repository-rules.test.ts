/** Repositories have rules, and bots. */
import { describe, expect, test } from "vitest";
import {
  BRANCH,
  blueprint,
  CART,
  CI,
  EJECTED,
  INCOMING,
  lines,
  MONEY,
  PRESERVED,
  scene,
  useGitHub,
  World,
} from "./world.ts";

const github = await useGitHub();
const STALE = "stale[bot]";
const EUROS = { [MONEY]: "euros\n" };
/** The second pull request is open, and waits for its checks with auto-merge on. */
const waiting = scene(github, async (world) => {
  await world.deliver();
  world.target.settings.checks = "pending";
  world.change({ ...blueprint({ target: { auto_merge: "squash" } }), ...EUROS });
  await world.gives("opened");
});

describe("where the target forbids deleting branches", () => {
  test("the sync after a squash merge still opens a pull request, with only the new change", async () => {
    const world = await new World(github, { target: { forbidsDeletion: true } }).deliver({ dropTrailers: true });
    for (const generation of [2, 3]) {
      world.change({ [MONEY]: `${generation}\n` });
      await world.gives("opened");
      expect([world.pull.head, world.shownPaths(), world.warnings]).toEqual([`${BRANCH}--${generation}`, [MONEY], []]);
      await world.rests("pending");
      world.pull.merge({ dropTrailers: true });
    }
  });

  test("a second conflict gets an incoming branch of its own", async () => {
    const world = await waiting();
    world.target.settings.forbidsDeletion = true;
    const conflict = async (line: string) => {
      world.target.commit(BRANCH, { [CART]: lines({ 1: "reviewed" }) });
      world.change({ [CART]: lines({ 1: line }) });
      await world.gives("conflict");
    };
    await conflict("first");
    world.target.commit(BRANCH, { [CART]: lines() });
    await world.gives("updated");
    await conflict("second");
    expect(world.pull.comments.at(-1).body).toContain(`${INCOMING}--2`);
    await world.rests("conflict");
  });

  test("an obsolete branch outside GitHub is left with nothing to merge", async () => {
    const world = await waiting();
    world.target.git(["config", "receive.denyDeletes", "true"]);
    const plain = { repositoryOverride: world.target.folder };
    world.change(EJECTED);
    await world.gives("closed", plain);
    expect(world.target.files(BRANCH)).toEqual(world.target.files());
    await world.gives("in-sync", plain);
    world.change({ [MONEY]: "pounds\n" });
    await world.gives("opened", plain);
  });
});

describe("only a person declines", () => {
  test.each([false, true])(
    "a pull request that a bot closed is opened again (branch deleted: %s)",
    async (deleteBranch) => {
      const world = await waiting();
      const { pull } = world;
      world.target.commit(BRANCH, { "added.txt": "added\n" });
      pull.close({ by: STALE, deleteBranch });
      expect((await world.rests("opened", { dryRun: true })).pull_request).toBe(pull.url);
      await world.gives("opened");
      expect(world.pull).toMatchObject({ number: 2, autoMerge: "squash" });
      expect(world.merged()).toEqual({ ...EJECTED, ...PRESERVED, ...EUROS, "added.txt": "added\n" });
    },
  );

  test("one that cannot be reopened is followed by a new one", async () => {
    const world = await waiting();
    world.pull.close({ by: STALE });
    github.faults.inject({ kind: "status", status: 422, message: "state cannot be changed" }, { on: /^PATCH/ });
    await world.gives("opened");
    expect(world.pull.number).toBe(3);
  });

  test.each([true, false])("one that GitHub closed for a new history is too (events tell: %s)", async (eventsTell) => {
    const world = await waiting();
    const { pull } = world;
    world.target.commit("main", world.target.files(), { from: null });
    if (!eventsTell) pull.events.length = 0;
    await world.gives("opened");
    expect([pull.state, world.shownPaths()]).toEqual(["closed", [MONEY]]);
  });
});

test("a locked conversation does not keep an obsolete pull request open", async () => {
  const world = await waiting();
  const { pull } = world;
  pull.locked = true;
  world.change(EJECTED);
  await world.gives("closed");
  expect([pull.state, pull.autoMerge, world.warnings]).toEqual([
    "closed",
    undefined,
    [`GitHub refused a comment on ${pull.url}`],
  ]);
});

test("a branch that must be up to date takes in the base, so that auto-merge can finish", async () => {
  const world = await waiting();
  world.target.commit("main", { [CI]: "newer\n" });
  await world.rests("pending");
  world.target.settings.requiresUpToDate = true;
  await world.gives("updated");
  await world.rests("pending");
  world.target.finishAutoMerges();
  expect(world.target.files()).toEqual({ ...EJECTED, ...EUROS, [CI]: "newer\n" });
});

test("a held pull request that is behind a base which must be up to date is updated, so that auto-merge can finish once the hold lifts", async () => {
  const world = await waiting();
  world.target.settings.requiresUpToDate = true;
  world.target.commit("main", { [CART]: lines({ 1: "hotfix" }) });
  await world.gives("updated");
  const { pull } = world;
  world.target.commit("main", { [CI]: "newer\n" });
  await world.gives("updated");
  expect([pull.autoMerge, pull.isBehind()]).toEqual([undefined, false]);
  await world.rests("pending");

  // The commit that lifts the hold also leaves the branch behind, and one run has to see to both.
  world.target.commit("main", { [CART]: lines() });
  await world.gives("updated");
  world.target.finishAutoMerges();
  expect([pull.merged, world.target.files()]).toEqual([true, { ...EJECTED, ...EUROS, [CI]: "newer\n" }]);
});

test("one run takes in the base for a pull request that it reopens, or that a hold takes out of the queue", async () => {
  const reopened = await waiting();
  reopened.target.settings.requiresUpToDate = true;
  reopened.pull.close({ by: STALE });
  reopened.target.commit("main", { [CI]: "newer\n" });
  await reopened.gives("opened");
  expect([reopened.pull.autoMerge, reopened.pull.isBehind()]).toEqual(["squash", false]);

  const held = await waiting();
  held.target.settings.requiresUpToDate = true;
  held.pull.enqueue();
  held.target.commit("main", { [CI]: "newer\n" });
  await held.rests("pending");
  held.change({
    "lib/shop/till.ex": "defmodule Till do\n  require Tax\nend\n",
    "lib/tax/tax.ex": "defmodule Tax do\nend\n",
  });
  await held.gives("updated");
  expect([held.pull.isQueued, held.pull.isBehind()]).toEqual([false, false]);
  await held.rests("pending");
});

describe("a merge queue", () => {
  test("gives up a pull request for an update, and auto-merge is asked for again", async () => {
    const world = await waiting();
    world.pull.enqueue();
    await world.rests("pending");
    world.change({ [MONEY]: "pounds\n" });
    await world.gives("updated");
    expect([world.pull, world.target.files(BRANCH)[MONEY]]).toMatchObject([
      { isQueued: false, autoMerge: "squash" },
      "pounds\n",
    ]);
  });

  test("is asked again after it has dropped a pull request, but not after a person took that out", async () => {
    const world = await waiting();
    world.pull.enqueue();
    world.pull.dequeue();
    await world.gives("pending");
    expect(world.pull.autoMerge).toBe("squash");
    world.pull.enqueue();
    world.pull.dequeue("reviewer");
    await world.rests("pending");
  });

  test("keeps a pull request that a person put there", async () => {
    const world = new World(github);
    await world.gives("opened");
    world.pull.enqueue("reviewer");
    world.change(EUROS);
    await world.gives("pending");
    expect([world.pull.isQueued, world.warnings]).toEqual([true, [expect.stringContaining("is in the merge queue")]]);
    world.target.finishAutoMerges();
    await world.gives("opened");
  });
});
