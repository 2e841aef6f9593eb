/** Commands that read a commit, in a checkout that has moved on from it. */
import { expect, test } from "vitest";
import { Repository } from "../../src/git/repository.ts";
import { loadCommitted, type UncommittedEdits } from "../../src/load/uncommitted-edits.ts";
import type { BaseProject } from "../../src/project/base-project.ts";
import { failure } from "../../src/support/problem.ts";
import { cli } from "../support/cli.ts";
import { type Files, tempFolder, writeFiles } from "../support/files.ts";
import { commit, createRepository, git } from "../support/git.ts";
import { smallProject } from "../support/project.ts";

const PROJECT = smallProject("", { "lib/shop/a.txt": "a\n", ".gitignore": "*.log\n" });

/** What the user is told when `work` is done on the commit. */
async function told(folder: string, work = (_: BaseProject): unknown => undefined, revision = "HEAD") {
  const repository = Repository.open(folder);
  let edits: UncommittedEdits | undefined;
  const hint = await loadCommitted(repository, repository.snapshot(revision), (found) => (edits = found))
    .then(work)
    .catch((error) => edits?.explain(error)[0].hint);
  return { notice: edits?.notice?.message, hint };
}

const edited = (committed: Files, edits: Files) => writeFiles(createRepository({ ...PROJECT, ...committed }), edits);

test("a Blueprint that is not committed yet", async () => {
  const blueprint = "name: my_base\ntarget:\n  repository: ./{{ app.name.hyphen }}.git\n";
  const { code, stderr } = await cli(edited({}, { "uniform.yml": blueprint }), ["sync", "--all", "--dry-run"]);
  expect(code).toBe(2);
  expect(stderr).toMatch(/^warning: uncommitted changes to uniform.yml are left out/);
  expect(stderr).toMatch(/no target repository\nhint: your changes to uniform.yml are not committed/);
});

test("a command that succeeds says what it left out, and its result stays clean", async () => {
  const folder = edited({}, { "lib/shop/a.txt": "b\n" });
  const { code, stdout, stderr } = await cli(folder, ["affected", "--since", "HEAD", "--json"]);
  expect([code, JSON.parse(stdout).apps]).toEqual([0, []]);
  expect(stderr).toContain("uncommitted changes to lib/shop/a.txt are left out");
});

test.each([
  ["a new Blueprint", { "uniform.yml": null }, { "uniform.yml": "name: my_base\n" }, "uniform.yml"],
  [
    "a mended manifest",
    { "lib/shop/uniform.yml": "lib_deps: 3\n" },
    { "lib/shop/uniform.yml": "" },
    "lib/shop/uniform.yml",
  ],
  ["a new lib", { "lib/shop/uniform.yml": "lib_deps: [money]\n" }, { "lib/money/a.txt": "" }, "lib/money/"],
  ["a new app", {}, { "lib/dock_watch/uniform.yml": "" }, "lib/dock_watch/"],
])("an error that %s would explain names it, and no other edit", async (_, committed, edits, path) => {
  const folder = edited(committed, { ...edits, "notes.txt": "" });
  const { hint } = await told(folder, (project) => [project.app("shop"), project.app("dock_watch")]);
  expect(hint).toContain(`your changes to ${path} are not committed`);
});

test("a failure that has nothing to do with the edits does not name them", async () => {
  const { hint } = await told(edited({}, { "uniform.yml": "name: other\n" }), () => {
    throw failure("the server is down", { hint: "wait." });
  });
  expect(hint).toBe("wait.");
});

test("staged, removed and new files count, but not ignored ones, those beside the Base Project, or an older commit", async () => {
  const root = createRepository(Object.fromEntries(Object.entries(PROJECT).map(([path, file]) => [`é/${path}`, file])));
  commit(root, {});
  writeFiles(root, { "beside.txt": "", "é/debug.log": "" });
  expect((await told(`${root}/é`)).notice).toBeUndefined();
  git(root, "mv", "é/lib/shop/a.txt", "é/lib/shop/b.txt");
  writeFiles(root, { "é/uniform.yml": "name: other\n", "é/new.txt": "" });
  expect((await told(`${root}/é`)).notice).toContain("uniform.yml, lib/shop/a.txt, lib/shop/b.txt and 1 more");
  expect((await told(`${root}/é`, undefined, "HEAD~1")).notice).toBeUndefined();
});

test("a repository without a commit says so", () => {
  const folder = writeFiles(tempFolder(), PROJECT);
  git(folder, "init", "--quiet");
  expect(() => Repository.open(folder).snapshot("HEAD")).toThrow("nothing has been committed");
});
