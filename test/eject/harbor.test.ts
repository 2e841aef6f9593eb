import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { type Files, readFiles, tempFolder, writeFiles } from "../support/files.ts";
import { createRepository } from "../support/git.ts";
import { expectedFiles, HARBOR_APPS, harborFiles } from "../support/harbor.ts";

/** The expected trees went through `mix format`, which dropped blank lines that this one template leaves. */
function withTemplateFormatted(files: Files) {
  const runtime = String(files["config/runtime.exs"])
    .replace(/\n{3,}/g, "\n\n")
    .replace(/\n+$/, "\n");
  return { ...files, "config/runtime.exs": runtime };
}

test.each([
  { from: "a commit", folder: () => createRepository(harborFiles()), args: ["--ref", "HEAD"] },
  { from: "a working tree", folder: () => createRepository(harborFiles()), args: [] },
  { from: "a folder outside git", folder: () => writeFiles(tempFolder(), harborFiles()), args: [] },
])("harbor ejects from $from to the trees that Uniform gives", async ({ folder, args }) => {
  const destination = tempFolder();
  const result = await cli(folder(), ["eject", "--all", "--destination", destination, ...args]);
  expect(result.stderr).not.toMatch(/warning|error/);
  expect(result.code).toBe(0);
  for (const app of HARBOR_APPS)
    expect(withTemplateFormatted(readFiles(join(destination, app)))).toEqual(expectedFiles(app));
});
