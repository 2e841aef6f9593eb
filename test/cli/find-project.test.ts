import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { findOnWindowsPath } from "../../src/git/program-path.ts";
import { findProjectFolder } from "../../src/load/find-project.ts";
import { cli } from "../support/cli.ts";
import { type Files, tempFolder, writeFiles } from "../support/files.ts";
import { createRepository } from "../support/git.ts";
import { smallProject } from "../support/project.ts";

const MIX = smallProject("", { "lib/shop/web/a.ex": "", "assets/package.json": "{}" });
const WORKSPACE = {
  "uniform.yml": "# Apps\nkind: workspaces\n",
  "apps/web/uniform.yml": "# kind: workspaces\n",
  "apps/web/package.json": "{}",
  "apps/web/src/a.ts": "",
};
const ELIXIR = { "mix.exs": "", "config/config.exs": "config :base, Uniform, blueprint: B", "deps/jason/mix.exs": "" };
const below = (folder: string, files: Files) =>
  Object.fromEntries(Object.entries(files).map(([path, file]) => [`${folder}/${path}`, file]));

test.each([
  ["an app's folder", MIX, "lib/shop", ""],
  ["a folder inside an app", MIX, "lib/shop/web", ""],
  ["a package with a manifest", WORKSPACE, "apps/web/src", ""],
  ["a Blueprint in flow style", { ...WORKSPACE, "uniform.yml": '{"name": "a", "kind": "workspaces"}' }, "apps/web", ""],
  ["an Elixir Blueprint alone, from a dep", ELIXIR, "deps/jason", ""],
  ["an Elixir Blueprint with a YAML manifest", { ...ELIXIR, "lib/shop/uniform.yml": "" }, "lib/shop", ""],
  ["a project below the repository's root", below("server", MIX), "server/lib/shop", "server"],
  ["a project inside another", { ...MIX, ...below("demo", MIX) }, "demo/lib/shop", "demo"],
  ["a workspace inside another", { ...WORKSPACE, ...below("apps/web", WORKSPACE) }, "apps/web/src", "apps/web"],
  ["another repository inside a project", { ...MIX, "vendor/.git": "", "vendor/a/b": "" }, "vendor/a", "vendor/a"],
  ["no project", { "a/b": "" }, "a", "a"],
])("%s", (_, files, start, expected) => {
  const root = writeFiles(tempFolder(), { ".git/HEAD": "", ...files });
  expect(relative(root, findProjectFolder(join(root, start)))).toBe(expected);
});

test("a destination starts in the working folder, and init stays there", async () => {
  const root = createRepository({
    ...below("base", MIX),
    "base/inner/mix.exs": "defmodule A do\n  def project, do: [app: :inner]\nend\n",
  });
  const ejected = await cli(join(root, "base/lib/shop"), ["eject", "shop", "--destination", "../../../out"]);
  expect([ejected.code, existsSync(join(root, "out/lib/shop/web/a.ex"))]).toEqual([0, true]);
  await cli(join(root, "base/inner"), ["init", "--repository", "acme/{{ app.name.hyphen }}"]);
  expect(existsSync(join(root, "base/inner/uniform.yml"))).toBe(true);
});

test("on Windows, git comes from an absolute folder of PATH, never from the working folder", () => {
  const root = writeFiles(tempFolder(), { "checkout/git.exe": "", "odd/git.exe/a": "", "bin/git.exe": "" });
  const near = relative(process.cwd(), join(root, "checkout"));
  expect(findOnWindowsPath("git", `;.;${near};${root}/odd;"${root}/bin"`)).toBe(join(root, "bin/git.exe"));
  expect(findOnWindowsPath("git", near)).toBeUndefined();
});
