import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { tempFolder, writeFiles } from "../support/files.ts";
import { git } from "../support/git.ts";
import { BareRepository } from "../support/github/bare-repository.ts";
import { BRANCH, blueprint, CART, CI, EJECTED, lines, MONEY, PRESERVED, scene, useGitHub, World } from "./world.ts";

const github = await useGitHub();
const opened = scene(github, (world) => world.gives("opened"));
const delivered = scene(github, (world) => world.deliver());

test("a hotfix on the base is reverted, and heads the body with the commit that made it", async () => {
  const world = await opened();
  world.pull.merge({ deleteBranch: true, dropTrailers: true });
  world.target.commit("main", { [CART]: lines({ 1: "early" }) });
  const hotfix = world.target.commit(
    "main",
    { [CART]: lines({ 1: "hotfix" }) },
    { message: "Stop the crash", author: "On Call" },
  );
  const added = world.target.commit("main", { "debug.txt": "on\n" });
  for (let n = 0; n < 4; n++) world.target.commit("main", { [CI]: `${n}\n` });
  world.change({ [MONEY]: "euros\n" });
  await world.gives("opened");
  const [top] = world.pull.body.split("This is `shop`");
  expect(top).toContain(
    `> - \`debug.txt\`: ${added} Change files (Reviewer)\n> - \`${CART}\`: ${hotfix} Stop the crash (On Call)\n\n`,
  );
  expect(world.warnings).toEqual([`merging reverts 2 files changed directly on main: "debug.txt", "${CART}"`]);
  await world.rests("pending");
  expect(world.merged()).toEqual({ ...EJECTED, [MONEY]: "euros\n", [CI]: "3\n" });
});

test("a base that moved only in preserved paths causes no write, and other drift an ordinary commit after a merge", async () => {
  const world = await delivered();
  world.change({ [MONEY]: "euros\n" });
  await world.gives("opened");
  world.target.commit("main", { [CI]: "newer\n", "deps/x": "x\n" });
  await world.rests("pending");
  world.target.commit("main", { [CART]: lines({ 5: "hotfix" }) });
  await world.gives("updated");
  expect(world.merged({ method: "rebase" })).toEqual({
    ...EJECTED,
    [MONEY]: "euros\n",
    [CI]: "newer\n",
    "deps/x": "x\n",
  });
});

test("an empty target gets an empty first commit on its default branch, whatever its name and case", async () => {
  const world = new World(github, {
    blueprint: { target: { repository: "ACME/Shop" } },
    target: { files: undefined, defaultBranch: "trunk" },
  });
  await world.rests("opened", { dryRun: true });
  await world.gives("opened");
  expect(world.target.files("trunk")).toEqual({});
  await world.rests("pending");
  expect(world.merged()).toEqual(EJECTED);
});

test("after the base gets a new history, a new pull request merges to the desired tree with reviewers' work", async () => {
  const world = await delivered();
  world.change({ [MONEY]: "euros\n" });
  await world.gives("opened");
  world.target.commit(BRANCH, { "added.txt": "added\n" });
  world.target.commit("main", { ...EJECTED, ".github/other.yml": "other\n" }, { from: null });
  await world.gives("opened");
  await world.rests("pending");
  expect(world.pull.body).toContain("commits that are no longer on `main`");
  expect(world.merged()).toEqual({
    ...EJECTED,
    [MONEY]: "euros\n",
    "added.txt": "added\n",
    ".github/other.yml": "other\n",
  });
});

test("a new target.base gets a pull request of its own", async () => {
  const world = await opened();
  world.target.commit("develop", { [CI]: "develop\n" });
  world.change(blueprint({ target: { base: "develop" } }));
  await world.gives("opened");
  world.target.pulls[0].close();
  expect(world.merged()).toEqual({ ...EJECTED, [CI]: "develop\n" });
});

test("a target that cannot be used gets an error that says why", async () => {
  const world = new World(github);
  const error = async (target = {}) => {
    world.change(blueprint({ target }));
    return (await world.rests("failed")).error;
  };
  expect(await error({ repository: "acme/nothing" })).toContain("acme/nothing does not exist");
  expect(await error({ repository: "./nothing" })).toContain("there is no git repository at");
  expect(await error({ base: "mian" })).toBe('the base branch "mian" does not exist in the target');
  expect(await error({ branch: "main" })).toContain("is the target's base branch");
  expect(await error({ branch: "main/shop" })).toContain('cannot be created while "main" exists');
  world.target.commit(`${BRANCH}/old`, {});
  expect(await error()).toContain(`cannot be created while "${BRANCH}/old" exists`);
  world.target.settings.archived = true;
  expect(await error()).toBe("the repository acme/shop is archived");
});

test.each([
  [{ blueprint: { target: { repository: "shop" } } }, {}, '"shop", is not a repository'],
  [{ blueprint: { target: { repository: "ext::sh -c true" } } }, {}, "is not a repository"],
  [{ blueprint: { target: { repository: null } } }, {}, "shop has no target repository"],
  [{ blueprint: { target: { branch: "a..b" } } }, {}, "not a name that git allows"],
  [{ files: { "lib/twin/uniform.yml": "target: {repository: acme/shop.git}" } }, {}, "the same base branch"],
  [
    { files: { "lib/twin/uniform.yml": `target: {repository: acme/shop, base: b, branch: ${BRANCH}}` } },
    {},
    "the same branch",
  ],
  [{}, { author: "nobody" }, "is not a name and an address"],
  [{}, { signingKey: "not a key" }, "is not a private SSH key"],
  [{}, { concurrency: 0 }, "concurrency must be"],
])("bad settings are refused before any request: %j %j", async (options, request, message) => {
  await expect(new World(github, options).sync(request)).rejects.toThrow(message);
  expect(github.requests).toEqual([]);
});

test("links, executables, submodules and odd names arrive, and preserved names keep their bytes", async () => {
  const odd = {
    "lib/shop/-a b\n[c]é😀.txt": "odd\n",
    "lib/shop/a.b": "1\n",
    "lib/shop/a/b": "2\n",
    "lib/shop/link": { link: "cart.txt" },
    "lib/shop/run": { executable: "run\n" },
  };
  const world = new World(github, {
    files: { ...odd, ".gitmodules": '[submodule "sub"]\npath = lib/shop/sub\nurl = ../sub\n' },
  });
  git(world.source, "update-index", "--add", "--cacheinfo", `160000,${"1".repeat(40)},lib/shop/sub`);
  git(world.source, "commit", "--message", "Add a submodule");
  const legacy =
    'commit refs/heads/main\ncommitter A <a@example.com> now\ndata 0\nfrom refs/heads/main^0\nM 100644 inline ".github/caf\\351"\ndata 0\n';
  world.target.git(["fast-import", "--quiet", "--date-format=now"], legacy);
  await world.gives("opened");
  expect(world.merged()).toMatchObject(odd);
  expect(world.target.git(["ls-tree", "-r", "main"])).toMatch(
    /"\.github\/caf\\351"[\s\S]*160000 commit 1{40}\tlib\/shop\/sub/,
  );
  world.target.git(["fsck", "--strict"]);
  await world.rests("in-sync");
});

test("history before the last sync and large preserved files are never downloaded", async () => {
  const world = new World(github);
  // Messages come with their commits, so these show if any old commit is fetched.
  for (let n = 0; n < 3; n++)
    world.target.commit("main", { "old.bin": randomBytes(1000) }, { message: randomBytes(200_000).toString("hex") });
  world.target.commit("main", { "old.bin": null, ".github/big.bin": randomBytes(500_000) });
  // The depth grows in steps, so a fetch may pass the last sync by a few commits.
  for (let n = 0; n < 2; n++) world.target.commit("main", { [CI]: randomBytes(200_000) });
  await world.deliver();
  github.clearLog();
  world.change({ [CART]: lines({ 1: "first" }) });
  await world.gives("opened");
  world.target.commit("main", { ".github/big.bin": randomBytes(500_000) });
  world.target.commit(BRANCH, { [CART]: lines({ 1: "first", 9: "reviewed" }) });
  world.change({ [CART]: lines({ 1: "second" }) });
  await world.gives("updated");
  const git = github.requests.filter(({ kind }) => kind === "git");
  expect(git.reduce((sum, { responseBytes = 0, body }) => sum + responseBytes + body.length, 0)).toBeLessThan(100_000);
});

test("a git URL gets the branch with no pull request and no token, and closing is deleting it", async () => {
  const world = new World(github);
  const target = new BareRepository(tempFolder(), "master");
  target.commit("main", PRESERVED);
  const url = { repositoryOverride: `file://${target.folder}` };
  const squash = () =>
    target.setBranch("main", target.commitTree(target.mergedTree("main", BRANCH), ["main"], "Squashed"));

  expect(await world.gives("opened", url)).toMatchObject({ pull_request: null });
  await world.gives("pending", url);
  target.commit("main", { [CI]: "newer\n" });
  squash();
  await world.gives("in-sync", url);
  world.change({ [MONEY]: "euros\n" });
  await world.gives("opened", url);
  expect(target.git(["diff", "--name-only", `main...${BRANCH}`])).toBe(MONEY);
  await world.gives("superseded", { ...url, ref: "HEAD~1" });
  world.change(EJECTED);
  await world.gives("closed", url);
  expect([target.branches(), github.requests]).toEqual([["main"], []]);

  const { error } = await world.gives("failed", { repositoryOverride: `${world.target.url}.git` });
  expect(error).toContain("did not accept git's credentials");
  expect(github.requests.map(({ secret }) => secret)).toEqual([undefined]);
});

test("a path whose branch was merged is not rolled back, and warns of drift", async () => {
  const world = new World(github);
  const target = new BareRepository(tempFolder(), "main");
  const path = { repositoryOverride: target.folder };
  world.change({ [MONEY]: "euros\n" });
  await world.gives("opened", path);
  target.setBranch("main", target.commitTree(`${BRANCH}^{tree}`, ["main", BRANCH], "Merge"));
  target.commit("main", { [CART]: "hotfix\n" });
  target.deleteBranch(BRANCH);
  await world.gives("superseded", { ...path, ref: "HEAD~1" });
  await world.gives("opened", path);
  expect(world.warnings).toEqual([`merging reverts 1 file changed directly on main: "${CART}"`]);
});

test("two apps share a repository on different bases, but not on its default branch under two names", async () => {
  const twin = (base: string) => ({
    "lib/twin/uniform.yml": `target: {repository: acme/shop, base: ${base}}`,
    "lib/twin/a": "",
  });
  const world = new World(github, { files: twin("main") });
  expect((await world.syncAll()).map(({ error }) => error)).toEqual(
    Array(2).fill(expect.stringContaining("the same base branch")),
  );
  world.target.commit("other", {});
  world.change(twin("other"));
  expect((await world.syncAll()).map(({ status }) => status)).toEqual(["opened", "opened"]);
});

test("a Base Project in a subfolder of a partial clone delivers files that it has not downloaded", async () => {
  const files = {
    ...blueprint({ base_files: [{ cp: "logo.png" }] }),
    "logo.png": "pixels",
    "lib/shop/uniform.yml": "",
  };
  const origin = new BareRepository(tempFolder(), "main");
  origin.commit("main", Object.fromEntries(Object.entries(files).map(([path, text]) => [`base/${path}`, text])));
  const folder = tempFolder();
  git(folder, "clone", "--depth=1", "--filter=blob:none", "--no-checkout", `file://${origin.folder}`, "a:b");
  const world = new World(github, { source: `${writeFiles(folder, { "a:b/base/keep": "" })}/a:b/base` });
  await world.gives("opened");
  expect(world.merged()).toEqual({ ...PRESERVED, "logo.png": "pixels" });
});
