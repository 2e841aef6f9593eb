/** Base Projects as git users really have them. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { type Files, readFiles, tempFolder, writeFiles } from "../support/files.ts";
import { commit, createRepository, git } from "../support/git.ts";
import { smallProject } from "../support/project.ts";

const PROJECT = smallProject("", { "lib/shop/a.ex": "MyBase\n", "lib/shop/gone.ex": "", ".gitignore": "*.log\n" });
const EJECTED = { "lib/shop/a.ex": "Shop\n", "lib/shop/gone.ex": "", ".gitignore": "*.log\n" };

function inFolder(folder: string, files: Files) {
  return Object.fromEntries(Object.entries(files).map(([path, file]) => [`${folder}/${path}`, file]));
}

async function ejectTo(destination: string, base: string, ...args: string[]) {
  const result = await cli(base, ["eject", "shop", "--destination", destination, ...args]);
  expect(result.stderr).not.toContain("error");
  return destination;
}

async function ejected(base: string, ...args: string[]) {
  return readFiles(await ejectTo(tempFolder(), base, ...args));
}

test("a working tree gives its edits and untracked files, a commit gives neither, and nothing in the repository changes", async () => {
  const base = createRepository(PROJECT);
  writeFiles(base, {
    "lib/shop/a.ex": "edited",
    "lib/shop/new.ex": "",
    "lib/shop/debug.log": "",
    "lib/shop/gone.ex": null,
  });
  const state = () => [readFiles(base), readFileSync(join(base, ".git/index")), git(base, "for-each-ref")];
  const before = state();
  expect(await ejected(base)).toEqual({ ".gitignore": "*.log\n", "lib/shop/a.ex": "edited", "lib/shop/new.ex": "" });
  expect(await ejected(base, "--ref", "HEAD")).toEqual(EJECTED);
  expect(state()).toEqual(before);
});

test("the Base Project may lie in a subfolder of a linked worktree with a detached head", async () => {
  const main = createRepository({ ...inFolder("apps/é base", PROJECT), "other/file": "" });
  const linked = join(tempFolder(), "linked");
  git(main, "worktree", "add", "--detach", linked);
  const base = join(linked, "apps/é base");
  expect([await ejected(base), await ejected(base, "--ref", "HEAD")]).toEqual([EJECTED, EJECTED]);
  commit(linked, { "apps/é base/lib/shop/a.ex": "" });
  expect((await cli(base, ["affected", "--since", "HEAD~"])).stdout).toBe("shop\n");
  expect((await cli(base, ["diff", "shop", "--since", "HEAD~"])).stdout).toContain("--- a/lib/shop/a.ex");
  expect((await cli(base, ["eject", "shop", "--confirm", "--destination", "../../other"])).code).toBe(2);
});

test("core.autocrlf changes nothing, in edited files either", async () => {
  const base = join(tempFolder(), "clone");
  git(".", "clone", "--config", "core.autocrlf=true", createRepository(PROJECT), base);
  expect(readFiles(base)["lib/shop/a.ex"]).toBe("MyBase\r\n");
  writeFiles(base, { "lib/shop/gone.ex": "one\r\ntwo\r\n" });
  expect(await ejected(base)).toEqual({ ...EJECTED, "lib/shop/gone.ex": "one\ntwo\n" });
});

test("a tracked folder that has become a link is not read through", async () => {
  const base = createRepository({ ...PROJECT, "lib/shop/sub/secret": "old" });
  const link = { link: writeFiles(tempFolder(), { secret: "outside" }) };
  writeFiles(base, { "lib/shop/sub": link });
  expect(await ejected(base)).toEqual({ ...EJECTED, "lib/shop/sub": link });
});

test("a large binary file passes through whole", async () => {
  const asset = Buffer.alloc(40 * 1024 * 1024, "\0my_base");
  const destination = await ejectTo(tempFolder(), createRepository({ ...PROJECT, "lib/shop/film": asset }));
  expect(readFileSync(join(destination, "lib/shop/film")).equals(asset)).toBe(true);
});

test("a submodule arrives as a link with its own entry in .gitmodules, and a new url affects the app", async () => {
  const entry = (path: string, url: string) => `[submodule "${path}"]\n\tpath = ${path}\n\turl = ${url}\n`;
  const gitmodules = (url: string) => ({
    ".gitmodules": entry("base/vendor/my_base", url) + entry("private", "../private.git"),
  });
  const root = createRepository({
    ...inFolder("base", smallProject("base_files: { file: vendor/* }")),
    ...gitmodules("../ui.git"),
  });
  for (const path of ["base/vendor/my_base", "private"])
    git(root, "update-index", "--add", "--cacheinfo", `160000,${"a".repeat(40)},${path}`);
  git(root, "commit", "--message", "Add submodules");
  const base = join(root, "base");
  expect(await ejected(base)).toEqual({ ".gitmodules": entry("vendor/shop", "../ui.git") });
  expect((await cli(base, ["diff", "shop", "--since", "HEAD~"])).stdout).toContain(
    `+Subproject commit ${"a".repeat(40)}`,
  );
  writeFiles(root, gitmodules("../moved.git"));
  git(root, "commit", "--message", "Move it", ".gitmodules");
  expect((await cli(base, ["affected", "--since", "HEAD~"])).stdout).toBe("shop\n");
});

describe("Git LFS", () => {
  const content = "MyBase in a large file";
  const oid = createHash("sha256").update(content).digest("hex");
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${oid}\nsize ${content.length}\n`;
  const attribute = "filter=lfs diff=lfs merge=lfs -text\n";

  function withPointers(blueprint: string) {
    const base = createRepository(
      smallProject(blueprint, { ".gitattributes": `*.psd ${attribute}`, "lib/shop/a b.psd": pointer }),
    );
    return writeFiles(base, { [`.git/lfs/objects/${oid.slice(0, 2)}/${oid.slice(2, 4)}/${oid}`]: content });
  }

  test("a file arrives with its content, and with an attribute unless the app has one for it", async () => {
    expect(await ejected(withPointers(""))).toEqual({
      ".gitattributes": `"/lib/shop/a b.psd" ${attribute}`,
      "lib/shop/a b.psd": content,
    });
    expect(await ejected(withPointers("base_files: { file: .gitattributes }"))).toHaveProperty(
      [".gitattributes"],
      `*.psd ${attribute}`,
    );
  });

  test("content that cannot be had fails the app", async () => {
    const [base, destination] = [withPointers(""), tempFolder()];
    rmSync(join(base, ".git/lfs"), { recursive: true });
    const result = await cli(base, ["eject", "shop", "--destination", destination]);
    expect(result).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("lib/shop/a b.psd is a Git LFS file whose content is not in the checkout"),
    });
    expect(readFiles(destination)).toEqual({});
  });

  test.skipIf(spawnSync("git", ["lfs", "version"]).status !== 0)(
    "content that the checkout lacks is downloaded",
    async () => {
      const base = join(tempFolder(), "clone");
      git(".", "clone", `file://${withPointers("")}`, base);
      expect(await ejected(base)).toHaveProperty(["lib/shop/a b.psd"], content);
    },
  );
});
