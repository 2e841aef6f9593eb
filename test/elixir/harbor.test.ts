import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { readFiles, tempFolder } from "../support/files.ts";
import { commit, createRepository } from "../support/git.ts";
import { asFormatted, expectedFiles, HARBOR_APPS, harborFiles } from "../support/harbor.ts";

test("the Elixir form of harbor ejects to the expected codebases", async () => {
  const destination = tempFolder();
  const result = await cli(createRepository(harborFiles("elixir")), ["eject", "--all", "--destination", destination]);
  expect(result.code, result.stderr).toBe(0);
  for (const app of HARBOR_APPS) expect(asFormatted(readFiles(`${destination}/${app}`))).toEqual(expectedFiles(app));
});

test("a change to a helper module affects the apps whose files it changes", async () => {
  const files = harborFiles("elixir");
  const path = "lib/harbor_base/uniform/blueprint.ex";
  const helper = (text: string) => ({
    "lib/harbor_base/stamp.ex": `defmodule HarborBase.Stamp do\n  def add(file), do: file <> "${text}"\nend\n`,
  });
  const blueprint = String(files[path]).replace("  def heroku?", '  modify "Procfile", &HarborBase.Stamp.add/1\n$&');
  const folder = createRepository({ ...files, [path]: blueprint, ...helper("one") });
  commit(folder, helper("two"));
  expect(await cli(folder, ["affected", "--since", "HEAD~"])).toMatchObject({ code: 0, stdout: "crew\n" });
});
