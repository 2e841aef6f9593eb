import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { patchOf } from "../../src/backport/patch.ts";
import { applyPatch } from "../../src/git/apply.ts";
import { Repository } from "../../src/git/repository.ts";
import { Snapshot } from "../../src/git/snapshot.ts";
import { readFiles, writeFiles } from "../support/files.ts";
import { createRepository, git } from "../support/git.ts";
import { type Edits, edited } from "./carry.ts";

const FILES = {
  ".gitattributes": "*.bad filter=broken\n",
  ".gitignore": "*.local\n",
  "a.txt": "a\n",
  "gone/b.txt": "b\n",
};

async function apply(folder: string, edits: Edits) {
  const repository = Repository.open(folder);
  const head = repository.snapshot("HEAD");
  const patch = await patchOf(repository, head, new Snapshot(edited(head.files, edits), undefined, folder), {
    binary: true,
  });
  await applyPatch(repository, head, Object.keys(edits), patch);
}

test("a write that fails half way is taken back", async () => {
  const folder = createRepository(FILES);
  git(folder, "config", "filter.broken.required", "true");
  const edits = {
    "a.txt": "A\n",
    "gone/b.txt": null,
    "new/deep/c.txt": "c\n",
    "new/deep/d.txt": "d\n",
    "z.bad": "z\n",
  };
  await expect(apply(folder, edits)).rejects.toThrow(/could not be written/);
  expect([readFiles(folder), existsSync(`${folder}/new`)]).toEqual([FILES, false]);
});

test("a file that git ignores is not overwritten", async () => {
  const folder = writeFiles(createRepository(FILES), { "mine.local": "mine\n" });
  await expect(apply(folder, { "a.txt": "A\n", "mine.local": "theirs\n" })).rejects.toThrow(
    /uncommitted changes: mine\.local/,
  );
  expect(readFiles(folder)).toEqual({ ...FILES, "mine.local": "mine\n" });
});
