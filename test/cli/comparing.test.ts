/** Which two sides `affected`, `diff` and `sync` compare, and how `diff` shows several apps. */
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { commit, createRepository, git } from "../support/git.ts";
import { smallProject } from "../support/project.ts";

/** The branch `work` changes shop, and `main` has since changed blog. */
function branched() {
  const files = { "lib/shop/a.txt": "a\n", "lib/blog/uniform.yml": "", "lib/blog/b.txt": "b\n" };
  const base = createRepository(smallProject("", files));
  git(base, "branch", "work");
  commit(base, { "lib/blog/b.txt": "main\n" });
  git(base, "switch", "--quiet", "work");
  commit(base, { "lib/shop/a.txt": "work\n" });
  return base;
}

test("a merge base is the default, and A...B asks for one", async () => {
  const base = branched();
  const affected = async (...args: string[]) => (await cli(base, ["affected", ...args])).stdout;
  expect(await affected()).toBe("shop\n");
  expect(await affected("--since", "work...main")).toBe("blog\n");
  expect(await affected("--since", "main..work")).toBe("blog\nshop\n");
  const target = tempFolder();
  git(target, "init", "--quiet", "--bare", "shop");
  const synced = await cli(base, ["sync", "--since", "main...", "--dry-run", "--repository", `${target}/{{ app.id }}`]);
  expect(synced.stdout).toBe(`shop: would open ${target}/shop\n`);
});

test("a comparison that is in doubt is refused", async () => {
  const base = branched();
  const refusal = (text: string) => ({ code: 2, stdout: "", stderr: expect.stringContaining(text) });
  expect(await cli(base, ["affected", "--since", "work...main", "--uncommitted"])).toEqual(refusal("both say"));
  git(base, "branch", "--move", "main", "develop");
  expect(await cli(base, ["affected"])).toEqual(refusal("which branch is the default"));
  git(base, "checkout", "--quiet", "--orphan", "alone");
  commit(base, {});
  expect(await cli(base, ["affected", "--since", "work..."])).toEqual(refusal("no commit in common"));
});

test("--uncommitted reads edits and new files, and the notice names it", async () => {
  const base = writeFiles(branched(), { "lib/blog/new.txt": "new\n", "lib/blog/b.txt": "edited\n" });
  expect((await cli(base, ["affected"])).stderr).toContain("Add --uncommitted to include them");
  const { stdout, stderr } = await cli(base, ["diff", "--all", "--uncommitted", "--since", "HEAD"]);
  expect([stderr, stdout.match(/^\+.*/gm)]).toEqual([
    "",
    ["+++ b/blog/lib/blog/b.txt", "+edited", "+++ b/blog/lib/blog/new.txt", "+new"],
  ]);
});

test("a removed app loses its files, in a patch and in the counts", async () => {
  const base = branched();
  commit(base, { "lib/blog": null });
  const patch = await cli(base, ["diff", "Blog"]);
  expect(patch.stdout).toContain("--- a/lib/blog/b.txt\n+++ /dev/null");
  expect(patch.stderr).toContain("blog was removed. Its target is left alone.");
  expect((await cli(base, ["diff", "--all", "--stat"])).stdout).toMatch(
    /^blog\n lib\/blog\/b.txt \| 1 -\n.*\nshop\n lib\/shop\/a.txt \| 2 \+-\n.*\n$/,
  );
  expect((await cli(base, ["diff", "shop", "shpo"])).stderr).toContain('unknown app "shpo"');
});
