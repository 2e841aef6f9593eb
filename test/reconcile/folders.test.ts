import { expect, test } from "vitest";
import type { Files } from "../support/files.ts";
import { git } from "../support/git.ts";
import { BRANCH, blueprint, CART, CI, EJECTED, lines, MONEY, PRESERVED, scene, useGitHub, World } from "./world.ts";

const github = await useGitHub();
const THEIRS = { ...PRESERVED, "README.md": "Theirs\n", "apps/shop-old/notes.txt": "notes\n" };
const CREW = { "lib/crew/uniform.yml": "{}\n", "lib/crew/roster.txt": "roster\n" };
const SHARED = { repository: "acme/shop", path: "apps/{{ app.name.hyphen }}" };

const under = (folder: string, files: Files) =>
  Object.fromEntries(Object.entries(files).map(([path, file]) => [`${folder}/${path}`, file]));
const worldWith = (target: object, files: Files = THEIRS, source: Files = {}) =>
  new World(github, { blueprint: { target }, target: { files }, files: source });
const inFolder = scene(github, async (world) => {
  world.change(blueprint({ target: { path: "apps/shop" } }));
  world.target.commit("main", THEIRS);
  await world.deliver();
});

test("all outside the app's folder is left alone and is no drift, and preserve counts from the folder", async () => {
  const world = await inFolder();
  expect(world.target.files()).toEqual({ ...THEIRS, ...under("apps/shop", EJECTED) });
  const added = { "README.md": "Newer\n", [CART]: "not ours\n", [`apps/shop/${CI}`]: "preserved\n" };
  world.target.commit("main", added);
  await world.rests("in-sync");

  world.target.commit("main", { [`apps/shop/${CART}`]: lines({ 1: "hotfix" }) });
  world.change({ [MONEY]: "euros\n" });
  await world.gives("opened");
  expect(world.warnings).toEqual([`merging reverts 1 file changed directly on main: "apps/shop/${CART}"`]);
  expect(world.pull.body).toContain("lib dep `money` changed");
  expect(world.pull.body).toContain("add the path within `apps/shop` to `preserve`");
  world.target.commit("main", { "later.txt": "later\n" });
  await world.rests("pending");
  expect(world.merged({ method: "rebase" })).toEqual({
    ...{ ...THEIRS, ...added, "later.txt": "later\n" },
    ...under("apps/shop", { ...EJECTED, [MONEY]: "euros\n" }),
  });
});

test("apps that share a repository, even an empty one, each have their own pull request and state", async () => {
  const world = new World(github, { blueprint: { target: SHARED }, files: CREW, target: { files: undefined } });
  const statuses = async () => (await world.syncAll()).map(({ status, error }) => error ?? status);
  expect(await statuses()).toEqual(["opened", "opened"]);
  const pullOf = (app: string) => world.target.openPulls().find(({ head }) => head === `uniform-eject-${app}`);
  expect(pullOf("shop").body).not.toMatch(/crew/i);

  pullOf("crew").merge();
  github.clearLog();
  expect([await statuses(), github.writes()]).toEqual([["in-sync", "pending"], []]);
  pullOf("shop").merge({ method: "merge" });

  world.change({ [MONEY]: "euros\n", "lib/crew/roster.txt": "new\n" });
  expect([await statuses(), world.warnings]).toEqual([["opened", "opened"], []]);
  pullOf("crew").close();
  pullOf("shop").merge();
  expect(await statuses()).toEqual(["declined", "in-sync"]);
  expect(world.target.files()).toEqual({
    ...under("apps/shop", { ...EJECTED, [MONEY]: "euros\n" }),
    "apps/crew/lib/crew/roster.txt": "roster\n",
  });
});

test.for([
  ["apps", "apps/shop"],
  ["Apps/Shop/", "apps/shop"],
  [".", "apps/shop"],
  ["cafe\u0301", "caf\u00e9/shop"],
])("the paths %s and %s overlap, and are refused before the target is touched", async ([crew, shop]) => {
  const manifest = { "lib/crew/uniform.yml": `target: {path: "${crew}"}\n` };
  const world = worldWith({ ...SHARED, path: shop }, THEIRS, { ...CREW, ...manifest });
  await expect(world.sync()).rejects.toThrow(/the paths of crew \(.+\) and shop \(.+\) overlap/);
  expect(github.requests).toEqual([]);
});

test("paths overlap too where only one app names the default branch", async () => {
  const manifest = { "lib/crew/uniform.yml": "target: {path: apps, base: main}\n" };
  const world = worldWith(SHARED, THEIRS, { ...CREW, ...manifest });
  expect((await world.rests("failed")).error).toContain("overlap");
});

test.for([
  ["../up", "is not a folder inside"],
  ["apps/../shop", "is not a folder inside"],
  ["/apps", "is not a folder inside"],
  ["apps/.GIT/hooks", "is not a folder inside"],
  ["apps/{{ app.extra.folder | default: '' }}", "is not a folder inside"],
  ["{{ app.extra.folder | default: '' }}", "comes out empty for shop"],
  ["apps\\shop", "cannot be checked out on Windows"],
  ["apps\nUniform-App: crew", "cannot be checked out on Windows"],
])("the path %j is refused with its place", async ([path, cause]) => {
  const error = await worldWith({ path })
    .sync()
    .catch((thrown) => thrown);
  expect(error.problem).toMatchObject({ message: expect.stringContaining(cause), location: { path: "uniform.yml" } });
});

test.for<[Files, string]>([
  [{ apps: { link: "elsewhere" } }, '"apps" is a link in the target'],
  [{ "apps/shop": "text\n" }, '"apps/shop" is a file in the target'],
  [{ "apps/Shop/a.txt": "text\n" }, 'the target has "apps/Shop"'],
])("nothing in the way of the folder is replaced: %j", async ([files, cause]) => {
  expect((await worldWith({ path: "apps/shop" }, files).rests("failed")).error).toContain(cause);
});

test("a new path leaves the old folder as it is, with its hotfix, and waits for a person", async () => {
  const world = await inFolder();
  world.target.commit("main", { [`apps/shop/${CART}`]: lines({ 1: "hotfix" }) });
  const before = world.target.files();
  world.change(blueprint({ target: { path: "store", auto_merge: "squash" } }));
  await world.gives("opened");
  expect(world.pull.body).toContain("`apps/shop`");
  expect(world.merged()).toEqual({ ...before, ...under("store", EJECTED) });
  await world.rests("in-sync");
});

test("without a pull request, the log says what a first sync overwrites, and that the app moves", async () => {
  const world = worldWith({ path: "apps/shop" }, { ...THEIRS, "apps/shop/notes.txt": "theirs\n" });
  const plain = { repositoryOverride: world.target.folder };
  await world.gives("opened", plain);
  expect(world.warnings).toEqual([expect.stringMatching(/overwrites or deletes 1 file .*"apps\/shop\/notes.txt"$/)]);
  world.target.createPull({ head: BRANCH }).merge();
  world.change(blueprint({ target: { path: "services/shop" } }));
  await world.gives("opened", plain);
  expect(world.warnings).toEqual(["the app moves from apps/shop to services/shop"]);
});

test("a move to the root, which would remove all else in the target, waits for a person", async () => {
  const world = await inFolder();
  world.change(blueprint({ target: { auto_merge: "squash" } }));
  await world.gives("opened");
  expect([world.pull.autoMerge, world.target.files()["README.md"]]).toEqual([undefined, "Theirs\n"]);
});

test("an open pull request follows a new path, with its reviewers' work", async () => {
  const world = worldWith({ path: "old" });
  await world.gives("opened");
  const review = { [CART]: lines({ 5: "review" }) };
  world.target.commit(BRANCH, { ...under("old", review), "README.md": "Reviewed\n" });
  world.change(blueprint({ target: { path: "new" } }));
  await world.gives("updated");
  expect(world.merged()).toEqual({
    ...{ ...THEIRS, "README.md": "Reviewed\n" },
    ...under("new", { ...EJECTED, ...review }),
  });
});

test("workflows in a folder need no permission, and a warning says that they never run", async () => {
  const world = new World(github, {
    blueprint: { target: { path: "shop" }, preserve: [], base_files: [{ file: ".github/workflows/ci.yml" }] },
    files: { ".github/workflows/ci.yml": "on: push\n" },
  });
  const token = github.createToken({ repositories: { "*": { contents: "write", pull_requests: "write" } } });
  await world.gives("opened", { token });
  expect(world.warnings).toEqual([expect.stringContaining("the workflows in shop/.github/workflows/ never run")]);
  expect(world.pull.body).toContain("never run");
});

test("a submodule in a folder waits until the target's own .gitmodules lists it", async () => {
  const world = worldWith({ path: "shop" });
  world.change({ ".gitmodules": '[submodule "icons"]\n\tpath = lib/shop/icons\n\turl = ../icons.git\n' });
  git(world.source, "update-index", "--add", "--cacheinfo", `160000,${"1".repeat(40)},lib/shop/icons`);
  git(world.source, "commit", "--quiet", "--message=Add icons");
  const [message, ...entry] = (await world.rests("failed")).error.split("\n");
  expect(message).toBe("the target's .gitmodules does not list the submodule shop/lib/shop/icons");

  world.target.commit("main", { ".gitmodules": `${entry.join("\n")}\n` });
  await world.gives("opened");
  expect(world.warnings).toEqual([]);
  world.review((folder) => expect(git(folder, "submodule", "status")).toBe(`-${"1".repeat(40)} shop/lib/shop/icons`));
});
