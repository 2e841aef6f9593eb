import { expect, test } from "vitest";
import { git } from "../support/git.ts";
import {
  BRANCH,
  blueprint,
  CART,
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
const worldWith = (target: object = {}, options = {}) =>
  new World(github, { blueprint: { target: { verified: true, ...target } }, ...options });
const opened = scene(github, async (world) => {
  world.change(blueprint({ target: { verified: true } }));
  await world.gives("opened");
});

/** The authors of a branch's commits that have no signature. */
const unsigned = ({ target }: World, branch = BRANCH) =>
  [...target.objects.ancestry(target.tip(branch))]
    .filter((id) => !target.objects.read(id).content.includes("\ngpgsig "))
    .map((id) => target.objects.commit(id).name)
    .sort();
const isMove = ({ method, path }) => method !== "GET" && path.includes("/git/refs");

test("GitHub signs every commit, with modes, links and removals, and the sign-off names its author", async () => {
  const files = { "lib/shop/run": { executable: "#!/bin/sh\n" }, "lib/shop/link": { link: "run" } };
  const world = worldWith(
    { sign_off: true },
    { files, target: { files: { ...PRESERVED, lib: "a file\n", old: "\n" } } },
  );
  await world.gives("opened");
  expect(world.target.git(["log", "-1", "--format=%an <%ae>%n%(trailers:key=Signed-off-by,valueonly)", BRANCH])).toBe(
    Array(2).fill("ejector[bot] <1+ejector[bot]@users.noreply.github.com>").join("\n"),
  );

  const review = { [CART]: lines({ 1: "review" }) };
  world.target.commit(BRANCH, review);
  world.target.commit("main", { "drift.txt": "x\n" }, { author: "On Call" });
  world.change({ [MONEY]: "euros\n" });
  await world.gives("updated");
  expect([unsigned(world), world.target.temporaryRefs(), world.warnings]).toEqual([
    ["Maintainer", "On Call", "Reviewer"],
    [],
    [],
  ]);
  await world.rests("pending");
  expect(world.merged()).toEqual({ ...PRESERVED, ...EJECTED, ...files, ...review, [MONEY]: "euros\n" });
});

test("auto-merge goes by the signed commit, in a target that was empty", async () => {
  const world = worldWith({ auto_merge: "merge", path: "shop" }, { target: { files: undefined } });
  await world.gives("opened");
  expect(Object.keys(world.target.files())).toEqual([`shop/${MONEY}`, `shop/${CART}`]);
});

test("the incoming branch of a conflict is signed too", async () => {
  const world = await opened();
  world.target.commit(BRANCH, { [MONEY]: "review\n" });
  world.change({ [MONEY]: "euros\n" });
  await world.gives("conflict");
  expect(unsigned(world, INCOMING)).toEqual(["Maintainer"]);
});

test("a reviewer who pushes just before the branch is moved loses nothing", async () => {
  const world = await opened();
  world.change({ [MONEY]: "euros\n" });
  const run = () => world.target.commit(BRANCH, { "review.txt": "late\n" });
  github.faults.inject({ kind: "hook", run }, { on: isMove });
  await world.gives("updated");
  expect(world.target.temporaryRefs()).toEqual([]);
  expect(world.merged()).toMatchObject({ "review.txt": "late\n", [MONEY]: "euros\n" });
});

test("the next run removes the temporary ref that an interrupted one left, even with nothing else to do", async () => {
  const world = await opened();
  world.change({ [MONEY]: "euros\n" });
  const isRemoval = ({ kind, write, body }) =>
    kind === "git" && write && body.includes(`${"0".repeat(40)} refs/uniform`);
  github.faults.inject({ kind: "status", status: 403 }, { on: isRemoval, times: 100 });
  await world.gives("updated");
  expect(world.warnings).toEqual([expect.stringMatching(/the temporary ref .* could not be deleted/)]);
  github.faults.clear();

  await world.rests("pending", { dryRun: true });
  expect(world.target.temporaryRefs()).toHaveLength(1);
  await world.gives("pending");
  expect(world.target.temporaryRefs()).toEqual([]);
});

test("a personal token gets a pull request, and a warning that its commit is not verified", async () => {
  const world = worldWith();
  await world.gives("opened", { token: github.createToken({ kind: "personal" }) });
  const id = git(world.target.folder, "rev-parse", "--short=7", BRANCH);
  expect(world.warnings).toEqual([`GitHub does not show the commit ${id} as verified (unsigned)`]);
});

test.for<[object, string]>([
  [{ commits: "each" }, "has both verified: true and commits: each"],
  [{ repository: "../shop.git" }, "is a git URL or a path"],
])("verified is refused with %j", async ([target, cause]) => {
  await expect(worldWith(target).sync()).rejects.toThrow(cause);
  expect(github.requests).toEqual([]);
});
