/** Nothing unsafe merges by itself, and what a person did to a pull request is respected. */
import { expect, test } from "vitest";
import { BRANCH, blueprint, CART, EJECTED, lines, MONEY, PRESERVED, useGitHub, World } from "./world.ts";

const github = await useGitHub();
const target = { auto_merge: "squash" };
const automatic = (options = {}) =>
  new World(github, { blueprint: { target }, target: { checks: "pending", ...options } });
const USES_TAX = { "lib/shop/till.ex": "defmodule Shop.Till do\n  def sum, do: Tax.rate()\nend\n" };
const TAX = { "lib/tax/tax.ex": "defmodule Tax do\n  def rate, do: 1\nend\n" };

test("an error from check opens the pull request, says so there, and holds auto-merge until it is mended", async () => {
  const world = new World(github, { blueprint: { target }, files: { ...USES_TAX, ...TAX } });
  await world.gives("opened");
  const { pull } = world;
  expect(pull.body).toMatch(/`check` found 1 error.*lib\/shop\/till.ex:2.*not merged automatically/s);
  expect([pull.autoMerge, /tax/i.test(pull.body), /Tax/.test(world.warnings.join())]).toEqual([undefined, false, true]);
  await world.rests("pending");
  world.change({ "lib/shop/uniform.yml": "lib_deps: [money, tax]\n" });
  await world.gives("updated");
  expect(pull.merged).toBe(true);
});

test("an error from check turns auto-merge off before the push that brings it", async () => {
  const world = automatic();
  await world.gives("opened");
  world.change({ ...USES_TAX, ...TAX });
  github.clearLog();
  await world.gives("updated");
  expect([github.writes()[0], world.pull.autoMerge]).toEqual(["POST /graphql", undefined]);
});

test.each([
  ["deletes a file", { "notes/ops.md": "theirs\n" }],
  ["overwrites a file", { [MONEY]: "theirs\n" }],
])("a first sync that %s of the target waits for a person, wherever that is", async (_, files) => {
  const world = automatic({ files: { ...PRESERVED, ...files }, checks: "none" });
  await world.gives("opened");
  expect(world.pull.body).toMatch(/first sync.*not merged automatically/s);
  world.pull.setAutoMerge("merge");
  await world.rests("pending");
});

test("a pull request that a reviewer moves to another base stays there, and does not merge by itself", async () => {
  const world = automatic();
  await world.gives("opened");
  const { pull } = world;
  const { headSha } = pull;
  world.target.setBranch("staging", world.target.tip());
  pull.moveTo("staging");
  world.change({ [MONEY]: "euros\n" });
  await world.gives("pending");
  expect(world.pull).toMatchObject({ number: 1, base: "staging", autoMerge: undefined, headSha });
  expect(pull.comments.map(({ body }) => body)).toEqual([expect.stringContaining("has been moved to `staging`")]);
  await world.rests("pending");
  expect(world.warnings).toEqual([`${pull.url} was moved to another base, so it gets no updates`]);

  pull.moveTo("main");
  await world.gives("updated");
  expect(pull.autoMerge).toBe("squash");
  pull.moveTo("staging");
  pull.merge();
  await world.rests("declined");
});

test.each(["app", "personal"] as const)(
  "auto-merge that a person turned off stays off, also once a hold has come and gone (%s token)",
  async (kind) => {
    const token = github.createToken({ kind });
    const world = await new World(github).deliver();
    world.target.settings.checks = "pending";
    world.change({ ...blueprint({ target }), [MONEY]: "euros\n" });
    await world.gives("opened", { token });
    const holdAndRelease = async () => {
      world.target.commit("main", { [CART]: lines({ 1: `hotfix after ${world.target.tip()}` }) });
      await world.gives("updated", { token });
      expect(world.pull.autoMerge).toBeUndefined();
      world.target.commit("main", EJECTED);
      await world.gives("pending", { token });
    };
    await holdAndRelease();
    expect(world.pull.autoMerge).toBe("squash");
    world.pull.setAutoMerge(undefined, "maintainer");
    await world.rests("pending", { token });
    await holdAndRelease();
    expect(world.pull.autoMerge).toBeUndefined();
  },
);

test("a pull request that we closed and a person reopened is not closed again", async () => {
  const world = await new World(github).deliver();
  world.change({ [MONEY]: "euros\n" });
  await world.gives("opened");
  const { pull } = world;
  world.change(EJECTED);
  await world.gives("closed");
  pull.reopen();
  await world.rests("pending");
  expect([world.pull.head, world.warnings]).toEqual([BRANCH, [expect.stringContaining("was reopened")]]);
});

test("no second pull request is opened while GitHub will not tell who moved the first", async () => {
  const world = automatic();
  await world.gives("opened");
  world.target.setBranch("staging", world.target.tip());
  world.pull.moveTo("staging");
  world.target.renameBranch("main", "trunk");
  github.faults.inject({ kind: "status", status: 403 }, { on: /events$/ });
  await world.rests("failed");
  await world.gives("pending");
  expect(world.pull.number).toBe(1);
});
