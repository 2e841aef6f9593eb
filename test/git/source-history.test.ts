import { beforeAll, expect, test } from "vitest";
import { SourceHistory } from "../../src/git/history.ts";
import { Repository } from "../../src/git/repository.ts";
import { tempFolder } from "../support/files.ts";
import { commit, createRepository, git } from "../support/git.ts";

let origin: string;
let commits: string[];

beforeAll(() => {
  origin = createRepository({ "n.txt": "start" });
  commits = Array.from({ length: 24 }, (_, n) => commit(origin, { "n.txt": `${n}` }, `Step ${n}`));
  git(origin, "tag", "--annotate", "--message=Release", "v1", commits[3]);
  git(origin, "branch", "older", commits[20]);
});

function checkout(...options: string[]) {
  const folder = tempFolder();
  git(folder, "clone", "--quiet", "--no-tags", "--single-branch", ...options, `file://${origin}`, ".");
  const history = new SourceHistory(Repository.open(folder));
  return { folder, history, has: (id: string) => history.repository.findCommit(id) !== undefined };
}

test("one old commit is fetched alone, and the checkout's refs and files stay as they are", async () => {
  const { folder, history, has } = checkout("--depth=1");
  const refs = git(folder, "for-each-ref");
  expect(await history.find(commits[5])).toBe(commits[5]);
  expect(history.repository.snapshot(commits[5]).readText("n.txt")).toBe("5");
  expect([has(commits[4]), has(commits[6])]).toEqual([false, false]);
  expect([git(folder, "for-each-ref"), git(folder, "status", "--porcelain")]).toEqual([refs, ""]);
});

test("tags, branches and relative names are found from a one-commit checkout", async () => {
  const { history } = checkout("--depth=1");
  const found = await Promise.all(
    ["v1", "origin/older", "HEAD~2", "nothing", "1".repeat(40)].map((r) => history.find(r)),
  );
  expect(found).toEqual([commits[3], commits[20], commits[21], undefined, undefined]);
});

test("ancestry and the commits between two are exact, and old history stays away", async () => {
  const { history, has } = checkout("--depth=1");
  expect(await history.isAncestor(commits[23], commits[20])).toBe(false);
  expect((await history.between(commits[20], commits[23]))?.map((c) => c.subject)).toEqual([
    "Step 23",
    "Step 22",
    "Step 21",
  ]);
  expect(await history.between(commits[23], commits[20])).toBeUndefined();
  expect(has(commits[2])).toBe(false);
});

test("where a branch left its base is found from a one-commit checkout", async () => {
  git(origin, "branch", "topic", git(origin, "commit-tree", "-p", commits[12], "-m", "Topic", "HEAD^{tree}"));
  const { history } = checkout("--depth=1", "--branch=topic");
  expect(await history.forkPoint(commits[23], history.repository.commit("HEAD"))).toBe(commits[12]);
});

test("a commit that is newer than the checkout is known to descend from it", async () => {
  const { history } = checkout("--depth=1", "--branch=older");
  expect(await history.isAncestor(commits[20], commits[23])).toBe(true);
});

test("a complete clone does not become shallow", async () => {
  const { folder, history } = checkout("--branch=older");
  expect(await history.find(commits[23])).toBe(commits[23]);
  expect(git(folder, "rev-parse", "--is-shallow-repository")).toBe("false");
});

test("without an origin, what is missing is unknown", async () => {
  const history = new SourceHistory(Repository.open(origin));
  expect(await history.isAncestor("1".repeat(40), commits[0])).toBe(false);
});
