/** The bundled CLI and action, against the fake GitHub. */
import { join } from "node:path";
import { expect, test } from "vitest";
import { BLUEPRINT, useSmallBase } from "../action/small-base.ts";
import { cli } from "../support/cli.ts";
import { readFiles, tempFolder, writeFiles } from "../support/files.ts";
import { createRepository, git } from "../support/git.ts";
import { smallProject } from "../support/project.ts";

const world = useSmallBase();

/** `ant` and `bee` share a lib, and the sync of `ant` has been squashed into its target. */
async function syncAnt() {
  const blueprint = `${BLUEPRINT}deps: { always: { lib: [core] } }\n`;
  world.source.commit("main", { "uniform.yml": blueprint, "lib/core/core.txt": "base\n", "lib/cat/uniform.yml": null });
  const target = world.github.createRepository("acme/ant", { files: { "old.txt": "old\n" } });
  await world.run({ event: "schedule", inputs: { apps: "ant" } });
  target.onlyOpenPull().merge({ dropTrailers: true, deleteBranch: true });
  return target;
}

test("the action keeps one pull request for an app's hotfixes, until they are merged", async () => {
  const { github, source } = world;
  const target = await syncAnt();
  const reader = github.createToken({ repositories: { "acme/ant": { contents: "read", pull_requests: "read" } } });
  const backport = () =>
    world.run({
      event: "schedule",
      inputs: { mode: "backport", apps: "ant", token: reader },
      permissions: { contents: "write", pull_requests: "write" },
    });
  const fix = { "lib/core/core.txt": "ant fixed\n", "notes.txt": "x\n" };
  target.commit("main", fix, { author: "Night Owl", message: "Fix it @here, closes #1" });

  const first = await backport();
  const pull = source.onlyOpenPull();
  expect(first.code).toBe(0);
  expect(first.outputs.results).toMatchObject([
    { app: "ant", status: "partial", also_affects: ["bee"], left: [{ path: "notes.txt" }], pull_request: pull.url },
  ]);
  expect(source.git(["diff", "--name-only", "main", pull.head])).toBe("lib/core/core.txt");
  expect(source.git(["log", "-1", "--format=%(trailers:key=Co-authored-by)", pull.head])).toMatch(
    /^Co-authored-by: Night Owl <.*>\s*$/,
  );
  expect(pull.body).toMatch(/### Left.*notes\.txt.*### Also affects.*`bee`.*Night Owl/s);
  expect(pull.body).not.toMatch(/ @here| #1/);

  github.clearLog();
  await backport();
  expect(github.writes()).toEqual([]);

  // What a person agreed to merge is not what the branch holds after the next hotfix.
  pull.setAutoMerge("squash");
  source.commit("main", { "lib/bee/main.txt": "newer\n" });
  target.commit("main", { "lib/ant/main.txt": "fixed\n", "notes.txt": null });
  expect((await backport()).statuses).toEqual({ ant: "carried" });
  expect([source.openPulls(), pull.autoMerge, pull.body.includes("### Left")]).toEqual([[pull], undefined, false]);

  pull.merge();
  expect(source.files("main")).toMatchObject({ "lib/ant/main.txt": "fixed\n", "lib/bee/main.txt": "newer\n" });
  github.clearLog();
  const [last, sync] = [await backport(), await world.run({ event: "schedule", inputs: { apps: "ant" } })];
  expect([last.statuses, last.commands, sync.statuses]).toEqual([{ ant: "nothing" }, [], { ant: "in-sync" }]);
  expect(github.writes()).toEqual([]);
});

test("--pull-request takes that pull request's changes alone, also once it is merged", async () => {
  const { github, source } = world;
  const target = await syncAnt();
  target.commit("fix", { "lib/ant/main.txt": "fixed\n" }, { from: "main" });
  target.commit("main", { "lib/core/core.txt": "another\n" });
  const pull = target.createPull({ head: "fix" });
  pull.merge({ method: "merge", deleteBranch: true });
  const checkout = tempFolder();
  git(checkout, "clone", "--quiet", source.folder, ".");
  const env = { ...github.env, GITHUB_TOKEN: github.token };
  const { code, stdout, stderr } = await cli(checkout, ["backport", "ant", "--pull-request", `${pull.number}`], env);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "ant: carried, from 1 file.\n" });
  expect(stdout).toMatch(/^diff --git a\/lib\/ant\/main\.txt .*\n-first\n\+fixed\n$/s);
});

test("--apply writes all of the patch or none, also below the repository's root", async () => {
  const files = smallProject("", { "lib/shop/a.txt": "a\n", "lib/shop/b.txt": "b\n" });
  const root = createRepository(
    Object.fromEntries(Object.entries(files).map(([path, file]) => [`base/${path}`, file])),
  );
  const base = join(root, "base");
  const edits = { "lib/shop/a.txt": { executable: "A\n" }, "lib/shop/new/c.bin": Buffer.from([0, 0xff]) };
  const from = writeFiles(tempFolder(), edits);
  const apply = () => cli(base, ["backport", "shop", "--from", from, "--apply", "--json"]);

  const before = readFiles(writeFiles(base, { "lib/shop/b.txt": "mine\n" }));
  const refused = await apply();
  expect([refused.code, JSON.parse(refused.stdout).results[0].status]).toEqual([1, "failed"]);
  expect(refused.stderr).toContain("uncommitted changes: lib/shop/b.txt");
  expect(readFiles(base)).toEqual(before);

  git(base, "checkout", "--quiet", ".");
  const { code, stdout } = await apply();
  expect([code, JSON.parse(stdout)]).toEqual([
    0,
    { results: [{ app: "shop", status: "carried", also_affects: [], left: [] }] },
  ]);
  expect(readFiles(base)).toEqual({ ...smallProject(""), ...edits });
});
