/** Apps and branches are renamed, and one repository has several bases. */
import { expect, test } from "vitest";
import { git } from "../support/git.ts";
import { BRANCH, blueprint, CART, lines, MONEY, useGitHub, World } from "./world.ts";

const github = await useGitHub();
const target = { repository: "acme/shop", auto_merge: "squash" };
const RENAMED = { "lib/shop": null, "lib/store/uniform.yml": "lib_deps: [money]\n", "lib/store/cart.txt": lines() };
const store = { apps: [{ name: "store" }] };

/** Delivered with a squash that leaves neither trailers nor a branch, so that only the pull request tells of it. */
async function delivered() {
  const world = new World(github, { blueprint: { target }, target: { checks: "pending" } });
  return world.deliver({ dropTrailers: true, deleteBranch: true });
}

function expectHotfixListed({ pull }: World) {
  expect(pull.body.match(/^> - .*/gm)).toEqual([expect.stringMatching(/money.txt.*Stop the bleeding/)]);
  expect([pull.autoMerge, pull.body.includes("first sync")]).toEqual([undefined, false]);
}

test("an app is renamed and keeps its repository: its history is recognised, and a hotfix is listed", async () => {
  const world = await delivered();
  world.change(RENAMED);
  await world.gives("opened", store);
  expect(world.pull.autoMerge).toBe("squash");
  world.target.commit("main", { [MONEY]: "hotfix\n" }, { message: "Stop the bleeding" });
  await world.gives("updated", store);
  expectHotfixListed(world);
});

test("a renamed app carries on its open pull request, with reviewers' work", async () => {
  const world = await delivered();
  world.change({ [MONEY]: "euros\n" });
  await world.gives("opened");
  world.target.commit(BRANCH, { "added.txt": "added\n" });
  world.change(RENAMED);
  await world.gives("updated", store);
  await world.rests("pending", store);
  expect(world.pull).toMatchObject({ number: 2, title: "Update store from the Base Project" });
  expect(Object.keys(world.merged())).toEqual([".github/ci.yml", "added.txt", MONEY, "lib/store/cart.txt"]);
});

test("an app that takes over the repository of another waits for a person", async () => {
  const another = { "lib/store/uniform.yml": "target: {repository: acme/store}\n", "lib/store/a.txt": "" };
  const world = new World(github, { blueprint: { target }, files: another });
  await world.gives("opened");
  world.change({ "lib/shop": null, "lib/store/uniform.yml": "" });
  await world.gives("opened", store);
  expect(world.pull.body).toMatch(/first sync.*not merged automatically/s);
});

test("the default branch is renamed: the history is recognised, and a hotfix is listed", async () => {
  const world = await delivered();
  world.target.renameBranch("main", "trunk");
  world.target.commit("trunk", { [MONEY]: "hotfix\n" }, { message: "Stop the bleeding" });
  await world.gives("opened");
  expectHotfixListed(world);

  world.target.renameBranch("trunk", "stable");
  await world.gives("pending");
  expect(world.pull).toMatchObject({ number: 2, base: "stable", comments: [] });
  world.pull.close();
  world.target.renameBranch("stable", "main");
  await world.rests("declined");
});

/** `release` is a branch of both the Base Project and the target. */
function cutRelease(world: World, repository: string) {
  world.target.setBranch("release/1", world.target.tip());
  git(world.source, "switch", "--quiet", "--create", "release");
  world.change({ ...blueprint({ target: { repository, base: "release/1" } }), [CART]: lines({ 1: "backported" }) });
  git(world.source, "switch", "--quiet", "main");
  return { ref: "release" };
}

test("a release branch with its own base gets its own branch and pull request", async () => {
  const world = await delivered();
  const release = cutRelease(world, "acme/shop");
  world.change({ [MONEY]: "euros\n" });
  await world.gives("opened");
  const first = world.pull;
  const before = { body: first.body, headSha: first.headSha, base: "main", state: "open" };
  await world.gives("opened", release);
  const second = world.target.pulls[2];
  expect([first, second]).toMatchObject([before, { base: "release/1", head: `${BRANCH}--release-1` }]);
  expect(second.body).not.toMatch(/first sync|WARNING/);
  await world.rests("pending");
  await world.rests("pending", release);

  for (const pull of [first, second]) pull.merge({ deleteBranch: true });
  world.target.commit("release/1", { [MONEY]: "hotfix\n" }, { message: "Stop the bleeding" });
  await world.gives("opened", release);
  expectHotfixListed(world);
  await world.rests("in-sync");
});

test("a branch that was pushed for one base is not taken by another, with or without a pull request", async () => {
  const world = new World(github);
  const repositoryOverride = world.target.folder;
  const release = { ...cutRelease(world, "acme/shop"), repositoryOverride };
  await world.gives("opened", { repositoryOverride });
  world.target.commit(BRANCH, { "added.txt": "added\n" });
  const tip = world.target.tip(BRANCH);
  await world.gives("opened", { ref: "release" });
  await world.gives("pending", release);
  expect([world.target.tip(BRANCH), world.pull.head]).toEqual([tip, `${BRANCH}--release-1`]);
});
