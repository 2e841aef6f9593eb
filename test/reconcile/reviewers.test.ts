import { describe, expect, test } from "vitest";
import { writeFiles } from "../support/files.ts";
import { commit, git } from "../support/git.ts";
import { BRANCH, CART, CI, EJECTED, INCOMING, lines, MONEY, PRESERVED, scene, useGitHub } from "./world.ts";

const github = await useGitHub();

const opened = scene(github, async (world) => {
  await world.deliver();
  world.change({ [CART]: lines({ 1: "first" }) });
  await world.gives("opened");
});

test.each(["squash", "rebase"] as const)(
  "reviewers' commits outlive updates and Update branch, up to a %s merge",
  async (method) => {
    const world = await opened();
    world.target.commit(BRANCH, {
      [CART]: lines({ 1: "first", 9: "reviewed" }),
      "added.txt": "added\n",
      [MONEY]: null,
    });
    world.change({ [CART]: lines({ 1: "second" }) });
    await world.gives("updated");
    world.target.commit("main", { [CI]: "newer\n" });
    expect(world.pull.updateBranch()).toBe(true);
    world.change({ [CART]: lines({ 5: "third" }) });
    await world.gives("updated");
    await world.rests("pending");
    expect(world.pull.body).toMatch(
      /Reviewers' work[\s\S]*`added.txt`\n- `lib\/money\/money.txt`\n- `lib\/shop\/cart.txt`/,
    );
    expect(world.merged({ method })).toEqual({
      [CI]: "newer\n",
      [CART]: lines({ 5: "third", 9: "reviewed" }),
      "added.txt": "added\n",
    });
  },
);

test("a hotfix that Update branch brought in is not reviewers' work, and their work is drift after the merge", async () => {
  const world = await opened();
  world.target.commit("main", { [MONEY]: "hotfix\n" });
  world.pull.updateBranch();
  world.target.commit(BRANCH, { "added.txt": "added\n" });
  await world.gives("updated");
  expect(world.merged()).toEqual({ ...EJECTED, ...PRESERVED, [CART]: lines({ 1: "first" }), "added.txt": "added\n" });
  await world.gives("opened");
  expect(world.pull.body).toMatch(/\[!WARNING\][\s\S]*`added.txt`: \w{40} Update shop/);
});

test("reviewers' work keeps a pull request open after the change is reverted", async () => {
  const world = await opened();
  world.target.commit(BRANCH, { "added.txt": "added\n" });
  world.change(EJECTED);
  await world.gives("updated");
  expect(world.shownPaths()).toEqual(["added.txt"]);
});

test("a reviewer's edit follows a file that the ejection renames", async () => {
  const world = await opened();
  world.target.commit(BRANCH, { [CART]: lines({ 1: "first", 9: "reviewed" }) });
  world.change({ [CART]: null, "lib/shop/basket.txt": lines({ 1: "first" }) });
  await world.gives("updated");
  expect(world.merged()).toEqual({
    ...PRESERVED,
    [MONEY]: "cents\n",
    "lib/shop/basket.txt": lines({ 1: "first", 9: "reviewed" }),
  });
});

test("a reviewer who amends our commit keeps the amendment", async () => {
  const world = await opened();
  world.review((folder) => {
    writeFiles(folder, { [CART]: lines({ 1: "first", 9: "amended" }) });
    git(folder, "commit", "--all", "--amend", "--no-edit");
  });
  world.change({ [CART]: lines({ 1: "second" }) });
  await world.gives("updated");
  expect(world.merged()[CART]).toBe(lines({ 1: "second", 9: "amended" }));
});

test("a branch that was rebased over a hotfix keeps reviewers' work, and only that", async () => {
  const world = await opened();
  world.target.commit(BRANCH, { "added.txt": "added\n" });
  world.change({ [CART]: lines({ 1: "second" }) });
  await world.gives("updated");
  world.target.commit("main", { [MONEY]: "hotfix\n" });
  world.review((folder) => git(folder, "rebase", "origin/main"));
  world.change({ [CART]: lines({ 1: "third" }) });
  await world.gives("updated");
  expect(world.merged()).toEqual({ ...EJECTED, ...PRESERVED, [CART]: lines({ 1: "third" }), "added.txt": "added\n" });
});

test("a hotfix that a reviewer repeats on the branch outlives a rebase merge", async () => {
  const world = await opened();
  world.target.commit("main", { [MONEY]: "hotfix\n", "stray.txt": "stray\n" });
  world.target.commit(BRANCH, { [MONEY]: "hotfix\n" });
  await world.gives("updated");
  await world.rests("pending");
  expect(world.merged({ method: "rebase" })).toEqual({
    ...PRESERVED,
    [CART]: lines({ 1: "first" }),
    [MONEY]: "hotfix\n",
  });
});

describe("a conflict", () => {
  async function conflicted() {
    const world = await opened();
    const tip = world.target.commit(BRANCH, { [CART]: lines({ 1: "reviewed" }) });
    world.change({ [CART]: lines({ 1: "second" }) });
    expect((await world.gives("conflict")).error).toContain(CART);
    expect(world.target.tip(BRANCH)).toBe(tip);
    return world;
  }

  test("gets one comment, and ends when the incoming branch is merged", async () => {
    github.faults.inject({ kind: "status", status: 502, afterEffect: true }, { on: /^POST .*comments/ });
    const world = await conflicted();
    await world.rests("conflict");
    world.change({ [MONEY]: "euros\n" });
    await world.gives("conflict");
    expect(world.pull.comments.map(({ body }) => body)).toEqual([expect.stringContaining(`- \`${CART}\``)]);

    world.review((folder) => {
      expect(() => git(folder, "merge", `origin/${INCOMING}`)).toThrow();
      commit(folder, { [CART]: lines({ 1: "both" }) });
    });
    // GitHub's editor leaves the resolution on both branches.
    world.target.setBranch(INCOMING, world.target.tip(BRANCH));
    await world.gives("pending");
    world.change({ [CART]: lines({ 1: "second", 9: "third" }) });
    await world.gives("updated");
    expect(world.target.branches()).toEqual(["main", BRANCH]);
    expect(world.merged()).toEqual({ ...PRESERVED, [MONEY]: "euros\n", [CART]: lines({ 1: "both", 9: "third" }) });
  });

  test("also ends so on a branch that reviewers and updates have made long", async () => {
    const world = await opened();
    for (const words of ["draft", "reviewed"]) world.target.commit(BRANCH, { [CART]: lines({ 1: "first", 9: words }) });
    world.change({ [MONEY]: "euros\n" });
    await world.gives("updated");
    world.change({ [CART]: lines({ 1: "first", 9: "second" }) });
    await world.gives("conflict");
    world.review((folder) => git(folder, "merge", "-Xours", `origin/${INCOMING}`));
    await world.gives("pending");
  });

  test("ends when the pull request is closed, even if the ejection is the same as before", async () => {
    const world = await conflicted();
    world.pull.close();
    world.change({ [CART]: lines({ 1: "first" }) });
    await world.gives("opened");
    expect(world.target.branches()).toEqual(["main", BRANCH]);
    expect(world.merged()[CART]).toBe(lines({ 1: "first" }));
  });

  test("arises where a reviewer's file is in the way of a new folder, and spares someone else's incoming branch", async () => {
    const world = await opened();
    world.target.commit(BRANCH, { "lib/shop/views": "a file\n" });
    world.change({ "lib/shop/views/cart.txt": "in a folder\n" });
    expect((await world.rests("conflict", { dryRun: true })).error).toContain('"lib/shop/views"');
    world.target.commit(INCOMING, { "mine.txt": "mine\n" });
    expect((await world.rests("failed")).error).toContain(`"${INCOMING}" that uniform-eject did not make`);
  });
});
