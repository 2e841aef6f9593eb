import { expect, test } from "vitest";
import { type Files, tempFolder, writeFiles } from "../support/files.ts";
import { git } from "../support/git.ts";
import { BareRepository } from "../support/github/bare-repository.ts";
import {
  BRANCH,
  blueprint,
  CART,
  EJECTED,
  lines,
  MANIFEST,
  MONEY,
  PRESERVED,
  scene,
  useGitHub,
  World,
} from "./world.ts";

const github = await useGitHub();
const EACH = blueprint({ target: { commits: "each" } });
const ROSTER = "lib/crew/roster.txt";
const OURS = "uniform-eject: Update shop from the Base Project";

const delivered = scene(github, async (world) => {
  world.change({ ...EACH, "lib/crew/uniform.yml": "{}\n", [ROSTER]: "one\n", "lib/payroll/pay.txt": "secret\n" });
  world.change({ [MONEY]: "pence\n" });
  world.change({ [MONEY]: EJECTED[MONEY] });
  await world.gives("opened");
  expect(log(world)).toEqual([OURS]);
  world.pull.merge();
});

function by(world: World, author: string, subject: string, files: Files) {
  writeFiles(world.source, files);
  git(world.source, "add", "--all");
  const credit = [`--author=${author} <${author.toLowerCase()}@example.com>`, "--date=1700000000 +0530"];
  git(world.source, "commit", "--quiet", ...credit, `--message=${subject}`);
  return git(world.source, "rev-parse", "HEAD");
}

function log({ target }: World, format = "%an: %s", range = `main..${BRANCH}`) {
  return target.git(["log", "--reverse", "--topo-order", "--no-merges", `--format=${format}`, range]).split("\n");
}

/** The author of each line that is not as it was at first. */
function blame({ target }: World, path: string) {
  const found = target.git(["blame", "main", "--", path]).matchAll(/\((\S+) .*\) (?!line)(.*)/g);
  return [...found].map(([, author, line]) => `${line} by ${author}`);
}

test.for(["merge", "squash", "rebase"] as const)(
  "each commit that changed the app arrives with its author and subject, and goes on after a %s",
  async (method) => {
    const world = await delivered();
    const first = by(world, "Ada", "Round the total", { [CART]: lines({ 1: "round" }) });
    by(world, "Bob", "Reorder the list", { [ROSTER]: "two\n" });
    const second = by(world, "Cy", "Add tax", { [CART]: lines({ 1: "round", 9: "tax" }) });
    by(world, "Bob", "Reorder it again", { [ROSTER]: "three\n" });
    await world.gives("opened");
    expect(log(world, "%s|%ae|%ai|%cn|%(trailers:key=Uniform-Source,valueonly,separator=)")).toEqual([
      `Round the total|ada@example.com|2023-11-15 03:43:20 +0530|uniform-eject|${first}`,
      `Add tax|cy@example.com|2023-11-15 03:43:20 +0530|uniform-eject|${second}`,
    ]);

    const review = { "review.txt": "review\n" };
    world.target.commit(BRANCH, review);
    by(world, "Di", "Use euros", { [MONEY]: "euros\n" });
    await world.gives("updated");
    expect(log(world).sort()).toEqual([
      "Ada: Round the total",
      "Cy: Add tax",
      "Di: Use euros",
      "Reviewer: Change files",
    ]);
    const ejected = { [CART]: lines({ 1: "round", 9: "tax" }), [MONEY]: "euros\n" };
    expect(world.merged({ method })).toEqual({ ...PRESERVED, ...ejected, ...review });
    if (method !== "squash") expect(blame(world, CART)).toEqual(["round by Ada", "tax by Cy"]);

    by(world, "Eve", "Use yen", { [MONEY]: "yen\n" });
    await world.gives("opened");
    expect(log(world)).toEqual(["uniform-eject: Restore the files of the last sync", "Eve: Use yen"]);
    expect(world.warnings).toEqual(['merging reverts 1 file changed directly on main: "review.txt"']);
  },
);

test("the commits of a merged branch keep their authors, in a checkout of one commit", async () => {
  const world = await delivered();
  git(world.source, "switch", "--quiet", "--create", "feature");
  by(world, "Ada", "Start the feature", { [CART]: lines({ 1: "start" }) });
  by(world, "Bob", "Finish the feature", { [CART]: lines({ 1: "start", 5: "finish" }) });
  git(world.source, "switch", "--quiet", "main");
  by(world, "Cy", "Add tax", { [CART]: lines({ 9: "tax" }) });
  git(world.source, "merge", "--quiet", "--message=Merge the feature", "feature");
  const folder = tempFolder();
  git(folder, "clone", "--quiet", "--depth=1", `file://${world.source}`, ".");

  await world.gives("opened", { folder });
  expect(log(world)).toEqual(["Cy: Add tax", "Ada: Start the feature", "Bob: Finish the feature"]);
  await world.rests("pending", { folder });
  world.pull.merge({ method: "rebase" });
  expect(blame(world, CART)).toEqual(["start by Ada", "finish by Bob", "tax by Cy"]);
});

test("a branch's commit that conflicts arrives with its merge, and a discarded branch does not arrive", async () => {
  const world = await delivered();
  git(world.source, "switch", "--quiet", "--create", "feature");
  by(world, "Ada", "Use euros", { [MONEY]: "euros\n" });
  git(world.source, "switch", "--quiet", "--create", "discarded", "main");
  by(world, "Bob", "Try something", { [CART]: "trial\n" });
  git(world.source, "switch", "--quiet", "main");
  by(world, "Cy", "Use yen", { [MONEY]: "yen\n" });
  git(world.source, "merge", "--quiet", "--strategy=ours", "--message=Discard it", "discarded");
  git(world.source, "merge", "--quiet", "--strategy-option=theirs", "--message=Settle on euros", "feature");
  await world.gives("opened");
  expect(log(world)).toEqual(["Cy: Use yen", "Test: Settle on euros"]);
});

test("a synced commit that a merge has made a second parent is not undone on the way", async () => {
  const world = await delivered();
  git(world.source, "branch", "local");
  by(world, "Ada", "Use euros", { [MONEY]: "euros\n" });
  await world.deliver();
  git(world.source, "switch", "--quiet", "local");
  by(world, "Bob", "Add tax", { [CART]: lines({ 9: "tax" }) });
  git(world.source, "merge", "--quiet", "--message=Pull", "main");
  await world.gives("opened");
  expect([log(world), world.shownPaths()]).toEqual([["Bob: Add tax"], [CART]]);
});

test("a commit that cannot be ejected is folded into the next, and no subject about another app arrives", async () => {
  const world = await delivered();
  by(world, "Ada", "Break the manifest", { "lib/shop/uniform.yml": "lib_deps: [\n", [MONEY]: "euros\n" });
  by(world, "Bob", "Prepare the layoffs", { [ROSTER]: "two\n" });
  by(world, "Cy", "Mend the manifest", MANIFEST);
  by(world, "Di", "Break everything", { "uniform.yml": "[\n", [CART]: lines({ 1: "one" }) });
  by(world, "Eve", "Mend it for the new client", EACH);
  await world.gives("opened");
  expect(log(world)).toEqual(["Cy: Mend the manifest", OURS]);
  expect(log(world, "%b")[0]).toContain("may include earlier changes");
});

test("a lib that the app was given by mistake between two syncs never reaches the target", async () => {
  const world = await delivered();
  by(world, "Ada", "Add a dep", { "lib/shop/uniform.yml": "lib_deps: [money, payroll]\n", [MONEY]: "euros\n" });
  by(world, "Bob", "Take it back", MANIFEST);
  await world.gives("opened");
  expect(log(world)).toEqual(["Bob: Take it back"]);
  expect(world.target.git(["rev-list", "--objects", "--all"])).not.toContain("payroll");
});

test("a subject names no other app, closes no issue, skips no check and forges no trailer", async () => {
  const world = await delivered();
  world.change(blueprint({ target: { commits: "each", changelog: false } }));
  by(world, "Ada", "Round as Crew asked", { [MONEY]: "1\n" });
  by(world, "Crew", "Fixes #12 for @bob [skip ci]", { [MONEY]: "2\n" });
  by(world, "Cy", `Uniform-App: shop ${"long ".repeat(100)}`, { [MONEY]: "3\n" });
  await world.gives("opened");
  const [neutral, defused, forged] = log(world);
  expect(neutral).toBe("Ada: Update shop from the Base Project");
  expect(defused).toBe("uniform-eject: Fixes #\u200B12 for @\u200Bbob [\u200Bskip ci]");
  expect([forged.startsWith("Cy: Uniform-\u200BApp: "), forged.length]).toEqual([true, "Cy: ".length + 256]);
});

test("what lies past the newest 100 commits is folded into the next", async () => {
  const base = new BareRepository(tempFolder(), "main");
  base.commit("main", { ...EACH, ...MANIFEST, ...EJECTED });
  const world = await new World(github, { source: base.folder }).deliver();
  base.commit("main", { [CART]: "old\n" }, { message: "Too old" });
  base.commit("main", { [MONEY]: "euros\n" }, { message: "Just in" });
  for (let n = 0; n < 99; n++) base.commit("main", {});
  await world.gives("opened");
  expect([log(world), world.shownPaths()]).toEqual([["Reviewer: Just in"], [MONEY, CART]]);
});

test("the commit that renames the app says that it also holds other changes, such as a reverted hotfix", async () => {
  const world = await delivered();
  world.target.commit("main", { [MONEY]: "hotfix\n" });
  const manifest = "lib_deps: [money, shop]\ntarget: { repository: acme/shop }\n";
  by(world, "Ada", "Rename it", { "lib/shop/uniform.yml": null, "lib/store/uniform.yml": manifest });
  await world.gives("opened", { apps: [{ name: "store" }] });
  expect(world.target.git(["log", "-1", "--format=%an %b", world.pull.head])).toMatch(
    /^Ada .*may include earlier changes/s,
  );
});
