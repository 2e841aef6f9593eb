import { expect, test } from "vitest";
import { tempFolder } from "../support/files.ts";
import { git } from "../support/git.ts";
import { BRANCH, CART, CI, EJECTED, lines, MONEY, PRESERVED, scene, useGitHub, World } from "./world.ts";

const github = await useGitHub();
const opened = scene(github, (world) => world.gives("opened"));
const delivered = scene(github, (world) => world.deliver());

/** Runs `work` just before the next push asks the server where its branches are. */
function beforeNextPush(work: () => unknown) {
  return github.faults.inject(
    { kind: "hook", run: work },
    { on: ({ url }) => url.search.includes("git-receive-pack") },
  );
}

test("two runs at once leave one pull request, with the newer commit", async () => {
  const world = new World(github, { target: { files: undefined } });
  world.change({ [MONEY]: "euros\n" });
  const results = await Promise.all([world.sync(), world.sync({ ref: "HEAD~1" })]);
  expect(results.map(({ error }) => error)).toEqual([null, null]);
  expect(world.merged()[MONEY]).toBe("euros\n");
});

test("an old run that is overtaken just before its push gives way", async () => {
  const world = await opened();
  const old = world.change({ [MONEY]: "euros\n" });
  world.change({ [MONEY]: "pounds\n" });
  beforeNextPush(() => world.gives("updated"));
  await world.gives("superseded", { ref: old });
  expect(world.merged()[MONEY]).toBe("pounds\n");
});

test("a reviewer's push between our look and our push is kept", async () => {
  const world = await opened();
  world.change({ [MONEY]: "euros\n" });
  beforeNextPush(() => world.target.commit(BRANCH, { "added.txt": "added\n" }));
  await world.gives("updated");
  expect(world.merged()).toEqual({ ...EJECTED, ...PRESERVED, [MONEY]: "euros\n", "added.txt": "added\n" });
});

test("a push to a leftover branch just before we delete it is kept, and so is a move of the base", async () => {
  const world = await delivered();
  world.change({ [MONEY]: "euros\n" });
  beforeNextPush(() => [
    world.target.commit(BRANCH, { "added.txt": "added\n" }),
    world.target.commit("main", { [CI]: "newer\n" }),
  ]);
  await world.gives("opened");
  expect(world.shownPaths()).toEqual(["added.txt", MONEY]);
});

test("a pull request that is merged during an update is followed by a new one", async () => {
  const world = await opened();
  world.change({ [MONEY]: "euros\n" });
  const { body } = world.pull;
  beforeNextPush(() => world.pull.merge());
  await world.gives("opened");
  expect([world.target.pulls[0].body, world.shownPaths()]).toEqual([body, [MONEY]]);
});

test("a one-commit checkout of an old commit does not roll back a squash merge, unless it is allowed to", async () => {
  const world = new World(github);
  git(world.source, "branch", "old");
  world.change({ [CART]: lines({ 1: "newer" }) });
  await world.deliver({ deleteBranch: true, dropTrailers: true });
  const folder = tempFolder();
  git(folder, "clone", "--depth=1", "--branch=old", `file://${world.source}`, ".");
  await world.rests("superseded", { folder });
  await world.gives("opened", { folder, allowRollback: true });
  expect(world.merged()[CART]).toBe(lines());
});

test("a recorded commit that is unknown or unrelated supersedes nothing", async () => {
  const world = new World(github);
  world.change({ [MONEY]: "euros\n" });
  await world.gives("opened");
  git(world.source, "reset", "--hard", "HEAD~1");
  world.change({ [MONEY]: "pounds\n" });
  await world.gives("updated");
  git(world.source, "reset", "--hard", "HEAD~1");
  const folder = tempFolder();
  git(folder, "clone", `file://${world.source}`, ".");
  git(folder, "remote", "remove", "origin");
  await world.gives("updated", { folder });
});

test("an old run that cannot fetch the newer commit fails, or uses git's own credentials if only the token is refused", async () => {
  const world = new World(github);
  const hosted = github.createRepository("acme/base");
  const folder = tempFolder();
  git(folder, "clone", world.source, ".");
  git(folder, "remote", "set-url", "origin", hosted.url);
  world.change({ [CART]: lines({ 1: "newer" }) });
  hosted.git(["fetch", "--quiet", world.source, "main:main"]);
  await world.deliver();

  github.faults.inject({ kind: "status", status: 503 }, { on: /acme\/base/, times: 100 });
  expect((await world.rests("failed", { folder })).error).toContain("may be newer than ours");
  github.faults.clear();
  const token = github.createToken({ repositories: { "acme/shop": { contents: "write", pull_requests: "write" } } });
  await world.rests("opened", { folder, token, dryRun: true });
  expect(world.warnings).toEqual([expect.stringContaining("may be newer than ours")]);
  git(folder, "config", "credential.helper", `!echo username=me; echo password=${github.createToken()}; :`);
  await world.rests("superseded", { folder, token });
});
