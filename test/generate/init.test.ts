import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { generate } from "../../src/generate/generate.ts";
import { init } from "../../src/generate/init.ts";
import { cli } from "../support/cli.ts";
import { readFiles, tempFolder, writeFiles } from "../support/files.ts";
import { createRepository, git } from "../support/git.ts";
import { harborFiles } from "../support/harbor.ts";
import { eject } from "../support/project.ts";
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from "../support/workflow-parser.ts";
import { PHOENIX, PLAIN_MIX } from "./projects.ts";

const WORKFLOW = ".github/workflows/uniform-eject.yml";

async function start(files, subfolder = "") {
  const folder = join(writeFiles(tempFolder(), files), subfolder);
  expect((await init(folder, "acme/{{ app.name.hyphen }}")).warnings).toEqual([]);
  await generate(folder, "app", "shop");
  return readFiles(folder);
}

async function readWorkflow(folder) {
  const content = readFiles(folder)[WORKFLOW];
  const { context, value } = parseWorkflow({ name: WORKFLOW, content }, new NoOperationTraceWriter());
  await convertWorkflowTemplate(context, value);
  expect(context.errors.getErrors()).toEqual([]);
  return parse(content);
}

describe("a new app after init", () => {
  test("in a Mix project gets the shared code and what that needs", async () => {
    const { paths, project, warnings } = await eject(await start(PLAIN_MIX));
    expect(paths).toEqual([
      "VERSION",
      "lib/clock/clock.ex",
      "lib/shop.ex",
      "lib/shop/application.ex",
      "lib/shop/hello.ex",
      "mix.exs",
      "test/shop/hello_test.exs",
      "test/test_helper.exs",
    ]);
    expect(project.app("shop").packageDeps).toEqual(["credo", "jason"]);
    expect(warnings).toEqual([]);
  });

  test("gets, with a lib, all that the lib's code names", async () => {
    const { paths, project } = await eject({ ...(await start(PLAIN_MIX)), "lib/shop/uniform.yml": "lib_deps: export" });
    expect(paths).toEqual(expect.arrayContaining(["lib/export.ex", "lib/export/rows.ex", "lib/money/money.ex"]));
    expect(project.app("shop").packageDeps).toEqual(["credo", "decimal", "jason", "nimble_csv"]);
  });

  test.each(Object.keys(PHOENIX))("in Phoenix with %s is the whole site under its own name", async (layout) => {
    const { files, paths, project } = await eject(await start(PHOENIX[layout]));
    const shared = Object.keys(PHOENIX[layout]).map((path) => path.replace("my_base", "shop"));
    expect(paths).toEqual([...shared, "lib/shop/hello.ex", "test/shop/hello_test.exs"].sort());
    expect(paths.filter((path) => /my_?base/i.test(files[path]))).toEqual(["priv/static/robots.txt"]);
    expect(project.app("shop").packageDeps).toEqual(["ecto_sql", "phoenix", "postgrex"]);
  });

  test("without mix.exs takes the base name from the folder, and has no Elixir", async () => {
    const source = await start({ "Web/package.json": '{"name": "web-base", "browser": "web"}' }, "Web");
    expect((await eject(source)).files).toEqual({ "package.json": '{"name": "shop", "browser": "web"}' });
  });
});

test("an Elixir Blueprint gets only a target, and ejects as before", async () => {
  const source = await start(harborFiles("elixir"));
  expect(parse(source["uniform.yml"])).toEqual({ target: { repository: "acme/{{ app.name.hyphen }}" } });
  expect((await eject(source, "crew")).files).toEqual((await eject(harborFiles("elixir"), "crew")).files);
});

test("what keeps the project from loading is told at once", async () => {
  const folder = writeFiles(tempFolder(), { "lib/shop/uniform.yml": "lib_deps: nothing" });
  expect((await init(folder)).warnings).toMatchObject([{ message: 'unknown lib dep "nothing"' }]);
});

test.each([
  ["git@github.com:acme/base.git", "acme/{{ app.name.hyphen }}"],
  ["https://user:secret@github.example.com/Acme-Inc/base", "Acme-Inc/{{ app.name.hyphen }}"],
  ["ssh://git@github.example.com:22/acme/base.git", "acme/{{ app.name.hyphen }}"],
  ["../acme/base", undefined],
])("the origin %s gives the target %s", async (url, repository) => {
  const folder = tempFolder();
  git(folder, "init", "--quiet", "--template=");
  git(folder, "remote", "add", "origin", url);
  await init(folder);
  expect(parse(readFiles(folder)["uniform.yml"]).target?.repository).toBe(repository);
});

describe("the workflow", () => {
  test("lies at the repository's root, and follows the default branch of a clone", async () => {
    const origin = createRepository({ "bases/my base/a": "" });
    git(origin, "switch", "--quiet", "--create", "c++");
    const folder = tempFolder();
    git(folder, "clone", "--quiet", origin, ".");
    git(folder, "switch", "--quiet", "main");
    const { code, stdout } = await cli(folder, ["-C", "bases/my base", "init"]);
    expect({ code, stdout }).toEqual({ code: 0, stdout: `created uniform.yml\ncreated ../../${WORKFLOW}\n` });
    expect(await readWorkflow(folder)).toMatchObject({
      on: { push: { branches: ["c\\+\\+"] }, pull_request: null, schedule: [{}], workflow_dispatch: null },
      permissions: { contents: "read", actions: "read" },
      concurrency: { group: `uniform-eject-\${{ github.ref }}` },
      jobs: {
        eject: {
          steps: [
            {},
            {
              uses: "org/uniform-eject@v1",
              with: { token: `\${{ secrets.UNIFORM_EJECT_TOKEN }}`, path: "bases/my base" },
            },
          ],
        },
      },
    });
  });

  test("does not take a topic branch for the default one", async () => {
    const folder = createRepository({});
    git(folder, "branch", "--move", "master");
    git(folder, "switch", "--quiet", "--create", "topic");
    await init(folder);
    const { on, jobs } = await readWorkflow(folder);
    expect(on.push.branches).toEqual(["master"]);
    expect(jobs.eject.steps[1].with).not.toHaveProperty("path");
  });
});

describe("what is there stays", () => {
  test("only the missing file is written, and then none", async () => {
    const folder = writeFiles(tempFolder(), { "uniform.yaml": "name: mine" });
    expect(await init(folder)).toMatchObject({
      created: [WORKFLOW],
      warnings: [{ message: expect.stringContaining("uniform.yaml") }],
    });
    await expect(init(folder)).rejects.toThrow("exist already");
    expect(readFiles(folder)).toEqual({ "uniform.yaml": "name: mine", [WORKFLOW]: expect.any(String) });
  });

  test("a link in the way stops both files", async () => {
    const elsewhere = tempFolder();
    const files = { ".github": { link: elsewhere } };
    const folder = writeFiles(tempFolder(), files);
    await expect(init(folder)).rejects.toThrow(".github is a link");
    expect([readFiles(folder), readFiles(elsewhere)]).toEqual([files, {}]);
  });

  test.each(["", "acme/{{ app.name"])("the pattern %j writes nothing", async (pattern) => {
    const folder = tempFolder();
    await expect(init(folder, pattern)).rejects.toThrow("repository");
    expect(readFiles(folder)).toEqual({});
  });
});
