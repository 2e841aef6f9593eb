import { describe, expect, test } from "vitest";
import { ejectApp } from "../../src/eject/eject-app.ts";
import { explainDeps } from "../../src/explain/explain-deps.ts";
import { explainPath } from "../../src/explain/explain-path.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { cli } from "../support/cli.ts";
import { writeFiles } from "../support/files.ts";
import { commit, createRepository } from "../support/git.ts";
import { HARBOR_APPS, harborFiles } from "../support/harbor.ts";
import { smallProject } from "../support/project.ts";
import { snapshotOf } from "../support/snapshot.ts";

async function explain(files, path) {
  const project = await loadProject(snapshotOf(files));
  return explainPath(project, project.app("shop"), path);
}

describe.each(["yaml", "elixir"])("harbor in %s", async (form) => {
  const files = harborFiles(form);
  const project = await loadProject(snapshotOf(files));
  const about = (app, path) => explainPath(project, project.app(app), path);
  const textAt = (at) => {
    const [path, line, column] = at.split(":");
    return files[path].split("\n")[line - 1].slice(column - 1);
  };

  test("each link of a dep's chain points at its name in the configuration", () => {
    const { lib_deps, mix_deps } = explainDeps(project, project.app("dock_watch"));
    const chains = [...lib_deps, ...mix_deps].map(({ from, chain }) => [from, ...chain.map(({ name }) => name)]);
    expect(chains).toContainEqual(["manifest", "ledger", "oban", "postgrex"]);
    expect(chains).toContainEqual(["always", "harbor_base"]);
    for (const { name, at } of [...lib_deps, ...mix_deps].flatMap(({ chain }) => chain)) {
      expect(textAt(at)).toMatch(new RegExp(`^:?${name}\\b`));
    }
  });

  test.each(HARBOR_APPS)("every file is either in %s or has a reason", (app) => {
    const { ejected, left_out } = about(app, ".");
    expect(ejected.map(({ path }) => path)).toEqual([...ejectApp(project, project.app(app)).files.keys()].sort());
    expect([...ejected, ...left_out].map(({ source }) => source).sort()).toEqual(project.snapshot.paths);
  });

  test.each(["lib/harbor_base_web/router.ex", "./lib/dock_watch_web/router.ex"])("%s is found", (path) => {
    expect(about("dock_watch", path)).toMatchObject({
      ejected: [
        {
          path: "lib/dock_watch_web/router.ex",
          source: "lib/harbor_base_web/router.ex",
          lib: { name: "harbor_base_web", from: "always" },
          moves: ["renaming"],
          steps: [expect.stringMatching(/^modify \(/), "fences and slots", "renaming"],
        },
      ],
      left_out: [],
    });
  });

  test.each([
    ["mix.exs", { by: "standard", steps: ["pruning", "renaming"] }],
    ["bin/server", { by: "base_files", rule: { kind: "file" }, steps: ["renaming", "chmod 755"] }],
    ["config/runtime.exs", { rule: { kind: "template" }, steps: ["template", "renaming"] }],
    ["assets/vendor/widget.js", { rule: { kind: "cp_r", pattern: "assets/vendor" }, verbatim: true, steps: [] }],
    ["lib/dock_watch/controllers/berth_controller.ex", { by: "app", moves: ["target_path"] }],
  ])("%s has its rule and transformations", (path, file) => {
    expect(about("dock_watch", path).ejected).toMatchObject([file]);
  });

  test.each([
    ["crew", "lib/ledger/server.ex", "not_a_dep", undefined],
    ["crew", "priv/ledger/migrations/001_accounts.exs", "not_a_dep", "priv/ledger/"],
    ["crew", "lib/crew/.env", "dot_name", undefined],
    ["crew", "lib/dock_watch/pages.ex", "other_app", undefined],
    ["crew", "lib/crew/dev_tools.ex", "only", "lib/harbor_base/application.ex"],
    ["dock_watch", "lib/export/xlsx.ex", "only", "lib/export/csv.ex"],
    ["dock_watch", "lib/ledger/seeds_dev.ex", "except", "_dev"],
    ["dock_watch", "lib/dock_watch/scratch_dev.ex", "app_lib_except", form === "yaml" ? "_dev" : "app_lib_except"],
    ["dock_watch", `lib/dock_watch/uniform.${form === "yaml" ? "yml" : "exs"}`, "manifest", undefined],
    ["dock_watch", "Procfile", "rule_does_not_apply", "Procfile"],
    ["dock_watch", "README.md", "no_rule", undefined],
    ["dock_watch", "lib/nothing.ex", "no_such_file", undefined],
  ])("%s does not get %s: %s", (app, path, reason, entry) => {
    const { ejected, left_out } = about(app, path);
    expect({ ejected, left_out }).toMatchObject({ ejected: [], left_out: [{ reason }] });
    expect(left_out[0].at && textAt(left_out[0].at)).toEqual(entry && expect.stringContaining(entry));
  });
});

describe("an override", () => {
  const files = smallProject("base_files: {file: config/*}", {
    "config/app.exs": "shared",
    "lib/shop/own.exs": "own",
    "lib/shop/uniform.yml": "files: {file: lib/shop/own.exs, to: config/app.exs}",
  });

  test("is named as what replaces the shared file", async () => {
    expect(await explain(files, "config/app.exs")).toMatchObject({
      ejected: [{ source: "lib/shop/own.exs", moves: ["to"] }],
      left_out: [{ source: "config/app.exs", reason: "replaced", at: "lib/shop/uniform.yml:1:15" }],
    });
  });

  test("takes its source from its own path", async () => {
    const { left_out } = await explain(files, "lib/shop/own.exs");
    expect(left_out).toContainEqual(expect.objectContaining({ source: "lib/shop/own.exs", reason: "moved" }));
  });
});

test("a file that `to` only copies is not left out", async () => {
  const files = smallProject("base_files: [{file: a}, {file: a, to: b}]", { a: "" });
  expect(await explain(files, "a")).toMatchObject({ ejected: [{ path: "a" }, { path: "b" }], left_out: [] });
});

test("a wildcard that skips a dot name is pointed at", async () => {
  const { left_out } = await explain(smallProject("base_files: {file: bin/*}", { "bin/.rc": "" }), "bin/.rc");
  expect(left_out).toMatchObject([{ reason: "dot_name", at: "uniform.yml:2:20" }]);
});

test("a broken file shows its error and does not hide the others", async () => {
  const files = smallProject("", { "lib/shop/a.ex": "# uniform:remove\n", "lib/shop/b.ex": "MyBase" });
  expect((await explain(files, "lib/shop/")).ejected).toMatchObject([
    { error: expect.stringContaining("lib/shop/a.ex:1") },
    { steps: ["renaming"] },
  ]);
});

test("a path outside the project, and any path with eject_with, is refused", async () => {
  await expect(explain(smallProject(""), "../other")).rejects.toThrow("outside the Base Project");
  await expect(explain(smallProject("eject_with: make"), "a")).rejects.toThrow("eject_with chooses the files");
});

describe("the command", () => {
  const folder = createRepository(
    smallProject("profiles: {eu: {lib_deps: vat, extra: {region: eu}}}\ndeps: {lib: {vat: {lib_deps: money}}}", {
      ".gitignore": "# Secrets\n*.key\n",
      "lib/shop/uniform.yml": "use: eu",
      "lib/vat/vat.ex": "",
      "lib/money/money.ex": "",
    }),
  );
  commit(folder, { "lib/money/new.ex": "MyBase" });
  writeFiles(folder, { "lib/shop/a.key": "" });

  test("prints chains, also through a profile", async () => {
    expect((await cli(folder, ["explain", "Shop"])).stdout).toMatchInlineSnapshot(`
      "lib deps:
        money  profile eu -> vat (uniform.yml:2:27) -> money (uniform.yml:3:30)
        vat    profile eu -> vat (uniform.yml:2:27)

      Mix deps: none

      extra:
        region  "eu" (uniform.yml:2:48)
      "
    `);
  });

  test("prints a file's story", async () => {
    expect((await cli(folder, ["explain", "shop", `${folder}/lib/money/new.ex`])).stdout).toMatchInlineSnapshot(`
      "lib/money/new.ex is ejected
        source           lib/money/new.ex
        rule             the folders of lib money
        lib              profile eu -> vat (uniform.yml:2:27) -> money (uniform.yml:3:30)
        transformations  renaming
      "
    `);
  });

  test("names the line that makes git ignore a file", async () => {
    const { stdout } = await cli(folder, ["explain", "shop", "lib/shop/a.key"]);
    expect(stdout).toBe("lib/shop/a.key is left out\n  git ignores it, by *.key (.gitignore:2)\n");
  });

  test("reads an earlier commit", async () => {
    const { stdout } = await cli(folder, ["explain", "shop", "lib/money/new.ex", "--ref", "HEAD~1", "--json"]);
    expect(JSON.parse(stdout)).toMatchObject({ ejected: [], left_out: [{ reason: "no_such_file" }] });
  });
});
