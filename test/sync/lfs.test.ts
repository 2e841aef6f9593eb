import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BRANCH, blueprint, MONEY, useGitHub, World, type WorldOptions } from "../reconcile/world.ts";
import { cli } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { commit, git } from "../support/git.ts";
import { BareRepository } from "../support/github/bare-repository.ts";

const github = await useGitHub();
const [ART, CONTENT] = ["lib/shop/cover.psd", "base_project in a large file"];
const FILTERS = ["clean=git-lfs clean -- %f", "smudge=git-lfs smudge -- %f"].flatMap((setting) => [
  "-c",
  `filter.lfs.${setting}`,
]);

/** The file is added by the real git-lfs. */
function withLargeFile(options?: WorldOptions) {
  const world = new World(github, options);
  writeFiles(world.source, { ".gitattributes": "*.psd filter=lfs -text\n", [ART]: CONTENT });
  git(world.source, ...FILTERS, "add", "--all");
  git(world.source, ...FILTERS, "commit", "--message=Add the cover");
  rmSync(join(world.source, ART));
  git(world.source, "checkout", "--", ART);
  return world;
}

const sync = (world: World, env = {}, ...args: string[]) =>
  cli(world.source, ["sync", "shop", ...args], { ...github.env, GITHUB_TOKEN: github.token, ...env });

describe.skipIf(spawnSync("git", ["lfs", "version"]).status !== 0)("a Git LFS file", () => {
  test("has its content sent to GitHub before the branch, and only once", async () => {
    const world = withLargeFile();
    await world.rests("opened", { dryRun: true });
    expect(await sync(world)).toMatchObject({ code: 0, stderr: "" });
    expect(github.requests.filter(({ write }) => write).map(({ kind }) => kind)).toEqual(["lfs", "lfs", "git", "rest"]);
    const [[oid, content]] = world.target.lfsObjects;
    expect([content, world.target.files(BRANCH)[ART]]).toEqual([CONTENT, expect.stringContaining(`sha256:${oid}`)]);

    world.change({ [MONEY]: "euros\n" });
    github.clearLog();
    await world.gives("updated");
    expect(github.requests.filter(({ kind }) => kind === "lfs")).toEqual([]);
  });

  test("is whole in a clone of a target at a local path", async () => {
    const target = new BareRepository(tempFolder(), "main");
    const world = withLargeFile({ blueprint: { target: { repository: target.folder } } });
    expect(await sync(world)).toMatchObject({ code: 0, stderr: expect.stringMatching(/^Pushed shop .*\n$/) });
    const clone = tempFolder();
    git(clone, "clone", `--branch=${BRANCH}`, `file://${target.folder}`, ".");
    git(clone, "lfs", "install", "--local");
    git(clone, "lfs", "pull");
    expect(readFileSync(join(clone, ART), "utf8")).toBe(CONTENT);
  });

  test("is whole in the app's folder at each commit, and a commit whose content is lost is folded", async () => {
    const target = new BareRepository(tempFolder(), "main");
    const world = withLargeFile({
      blueprint: { target: { repository: target.folder, path: "shop", commits: "each" } },
    });
    await world.gives("opened");
    for (const content of ["draft", "lost", "final"]) {
      writeFiles(world.source, { [ART]: content });
      git(world.source, ...FILTERS, "commit", "--all", `--message=Paint the ${content} cover`);
    }
    const oid = createHash("sha256").update("lost").digest("hex");
    rmSync(join(world.source, ".git/lfs/objects", oid.slice(0, 2), oid.slice(2, 4), oid));
    await world.gives("updated");

    const clone = tempFolder();
    git(clone, "clone", `--branch=${BRANCH}`, `file://${target.folder}`, ".");
    git(clone, "lfs", "install", "--local");
    const contents = [2, 1, 0].map((back) => {
      git(clone, "checkout", "--force", `${BRANCH}~${back}`);
      return readFileSync(join(clone, "shop", ART), "utf8");
    });
    expect(contents).toEqual([CONTENT, "draft", "final"]);
  });

  test("that cannot be sent fails the app, and no pointer is pushed", async () => {
    const world = withLargeFile({ target: { allowsLfs: false } });
    const failure = async (env = {}) => (await sync(world, env)).stderr;
    expect(await failure()).toMatch(/did not take the Git LFS content of lib\/shop\/cover.psd.*Git LFS is disabled/s);
    const withoutLfs = writeFiles(tempFolder(), { "git-lfs": { executable: "#!/bin/sh\nexit 127\n" } });
    expect(await failure({ PATH: `${withoutLfs}:${process.env.PATH}` })).toContain("git-lfs was not found");
    rmSync(join(world.source, ".git/lfs"), { recursive: true });
    expect(await failure()).toContain("whose content is not in the checkout");
    world.target.commit("main", { ".lfsconfig": `[lfs]\n\turl = ${github.url}/elsewhere\n` });
    commit(world.source, blueprint({ preserve: [".lfsconfig"] }));
    expect(await failure()).toContain("the target's .lfsconfig names another server");
    expect(world.pushes()).toEqual([]);
  });
});
