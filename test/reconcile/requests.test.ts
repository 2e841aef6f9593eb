/** What a look at a target costs, and that sparing requests loses nothing. */
import { expect, test } from "vitest";
import { BRANCH, CART, lines, useGitHub, World } from "./world.ts";

const github = await useGitHub();

test.each([
  ["kept", false],
  ["deleted", true],
])(
  "a target with nothing to do costs four requests, where merged branches are %s",
  async (_, deletesMergedBranches) => {
    const world = await new World(github, { target: { deletesMergedBranches } }).deliver({ method: "squash" });
    await world.rests("in-sync");
    expect(github.requests.map(({ kind }) => kind)).toEqual(["rest", "git", "git", "git"]);
  },
);

test("a target whose commits GitHub signs costs no more", async () => {
  const world = await new World(github, { blueprint: { target: { verified: true } } }).deliver();
  await world.rests("in-sync");
  expect(github.requests).toHaveLength(4);
});

/** Thirty more pull requests from our branch, all closed. */
function addPast({ target }: World) {
  for (let made = 0; made < 30; made++) target.createPull({ head: BRANCH }).close();
}

test.each([false, true])("nor does one with a long past (branches are deleted: %s)", async (deleteBranch) => {
  const world = new World(github);
  await world.gives("opened");
  addPast(world);
  world.pull.close();
  world.change({ [CART]: lines({ 1: "changed" }) });
  await world.deliver({ deleteBranch });
  await world.rests("in-sync");
  expect(github.requests).toHaveLength(4);
});

test("an open pull request is found behind thirty newer ones", async () => {
  const world = new World(github);
  await world.gives("opened");
  addPast(world);
  expect((await world.rests("pending")).pull_request).toBe(world.pull.url);
});

test("a target with thousands of pull requests is not asked for all their refs", async () => {
  const world = await new World(github).deliver();
  Object.assign(world.target.pulls[0], { number: 5000 });
  await world.rests("in-sync");
  const protocols = github.requests.flatMap(({ kind, headers }) => (kind === "git" ? [headers["git-protocol"]] : []));
  expect(new Set(protocols)).toEqual(new Set(["version=2"]));
});

test("a repository that went to a new owner keeps its pull request, which closes when it has nothing left", async () => {
  const world = await new World(github).deliver();
  world.change({ [CART]: lines({ 1: "changed" }) });
  await world.gives("opened");
  github.redirect("former/shop", "acme/shop");
  await world.rests("pending", { repositoryOverride: "former/{{ app.name.hyphen }}" });
  world.change({ [CART]: lines() });
  await world.gives("closed", { repositoryOverride: "former/{{ app.name.hyphen }}" });
  expect(github.requests.some(({ status }) => status === 301)).toBe(true);
});

test("an archived target fails only once there is something to deliver", async () => {
  const world = await new World(github).deliver();
  world.target.settings.archived = true;
  await world.rests("in-sync");
  world.change({ [CART]: lines({ 1: "changed" }) });
  expect((await world.rests("failed")).error).toContain("is archived");
});
