import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findAffected } from "../../src/affected/find-affected.ts";
import { Repository } from "../../src/git/repository.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { cli } from "../support/cli.ts";
import { type Files, readFiles, tempFolder, writeFiles } from "../support/files.ts";
import { commit, createRepository, git } from "../support/git.ts";
import { HARBOR_APPS, harborFiles } from "../support/harbor.ts";

const HARBOR = harborFiles();

function edit(path: string, from: string | RegExp, to: string) {
  const text = String(HARBOR[path]);
  expect(text).toMatch(from);
  return { [path]: text.replace(from, to) };
}

async function reasonsFor(change: Files, start: Files = {}) {
  const folder = createRepository({ ...HARBOR, ...start });
  commit(folder, change);
  const repository = Repository.open(folder);
  const { apps } = await findAffected(await loadProject(repository.snapshot("HEAD")), repository.snapshot("HEAD~"));
  return Object.fromEntries(apps.map(({ name, reasons }) => [name, reasons]));
}

describe("which apps a commit affects", () => {
  test.each<[string, () => Files, string[]]>([
    ["a file that no app gets", () => ({ "README.md": "", "lib/unused/unused.ex": "" }), []],
    ["an excepted file", () => ({ "lib/ledger/seeds_dev.ex": "", "lib/export/xlsx.ex": "", "lib/crew/.env": "" }), []],
    ["a block that no app gets", () => edit("lib/harbor_base_web/router.ex", '"/dev"', '"/tools"'), []],
    ["a comment in the Blueprint", () => edit("uniform.yml", /^/, "# Harbor\n"), []],
    [
      "one app's fence in a shared file",
      () => edit("lib/harbor_base_web/router.ex", "Crew.Pages", "Crew.Home"),
      ["crew"],
    ],
    ["a pin that one app reaches", () => edit("mix.lock", '"3.12.4"', '"3.12.5"'), ["dock_watch"]],
    ["a dep that two apps keep", () => edit("mix.exs", '"~> 2.1"}', '"~> 2.2"}'), ["crew", "dock_watch"]],
    [
      "one branch of a template",
      () => edit("uniform/templates/config/runtime.exs.liquid", "LEDGER_URL", "BOOKS"),
      ["dock_watch"],
    ],
    [
      "a default that one app overrides",
      () => edit("uniform.yml", "region: ams", "region: lhr"),
      ["dock_watch", "tide_2go"],
    ],
    ["a mode", () => ({ Procfile: { executable: String(HARBOR.Procfile) } }), ["crew"]],
    ["a mode that chmod sets anyway", () => ({ "bin/server": { executable: String(HARBOR["bin/server"]) } }), []],
    ["a copied file", () => ({ "priv/static/coral.png": "" }), ["dock_watch"]],
    ["a target setting", () => ({ "lib/tide_2go/uniform.yml": "target: { draft: true }" }), ["tide_2go"]],
    ["after_eject", () => edit("uniform.yml", /^/, "after_eject: mix format\n"), HARBOR_APPS],
    ["a slot that no file declares", () => ({ "lib/tide_2go/uniform.yml": "slots: { typo: x }" }), ["tide_2go"]],
    ["a broken fence", () => ({ "lib/crew/pages.ex": "# uniform:remove\n" }), ["crew"]],
  ])("%s", async (_name, change, expected) => {
    expect(Object.keys(await reasonsFor(change()))).toEqual(expected);
  });
});

describe("why", () => {
  test("a moved file counts on both sides", async () => {
    expect(
      await reasonsFor({ "lib/ledger/server.ex": null, "lib/crew/server.ex": HARBOR["lib/ledger/server.ex"] }),
    ).toEqual({
      crew: ["lib/crew/server.ex -> crew"],
      dock_watch: ["lib/ledger/server.ex -> ledger -> dock_watch"],
    });
  });

  test("a new dep is put down to the manifest", async () => {
    expect(await reasonsFor({ "lib/tide_2go/uniform.yml": "lib_deps: money" })).toEqual({
      tide_2go: ["lib/tide_2go/uniform.yml -> tide_2go"],
    });
  });

  test("every app is affected when the old configuration is broken", async () => {
    const reasons = await reasonsFor({ "uniform.yml": HARBOR["uniform.yml"] }, { "uniform.yml": "oops: 1" });
    expect(Object.keys(reasons)).toEqual(HARBOR_APPS);
    expect(reasons.crew).toEqual([expect.stringMatching(/is missing or broken: uniform.yml:1:1: unknown key "oops"/)]);
  });
});

test("the command gives names, or JSON with reasons, new apps and removed ones", async () => {
  const base = createRepository(HARBOR);
  commit(base, { "lib/money/money.ex": "", "lib/tide_2go": null, "lib/buoy/uniform.yml": "" });
  commit(base, { "lib/buoy/uniform.yml": null });
  const args = ["affected", "--since", "HEAD~2", "--ref", "HEAD~"];
  expect(await cli(base, args)).toMatchObject({
    code: 0,
    stdout: "buoy\ncrew\ndock_watch\n",
    stderr: expect.stringContaining("tide_2go was removed"),
  });
  expect(JSON.parse((await cli(base, [...args, "--json"])).stdout)).toEqual({
    apps: [
      { name: "buoy", reasons: ["buoy is a new app"] },
      { name: "crew", reasons: ["lib/money/money.ex -> money -> crew"] },
      { name: "dock_watch", reasons: ["lib/money/money.ex -> money -> ledger -> dock_watch"] },
    ],
    removed: ["tide_2go"],
  });
});

test("diff gives a patch that takes the old codebase to the new one", async () => {
  const base = createRepository(HARBOR);
  commit(base, {
    "lib/crew/uniform.yml": "lib_deps: [ledger]\nextra: { theme: coral }",
    'lib/crew/a "b"\nc': { executable: "HarborBase" },
  });
  const [before, after, scratch] = [tempFolder(), tempFolder(), tempFolder()];
  await cli(base, ["eject", "crew", "--ref", "HEAD~", "--destination", before]);
  await cli(base, ["eject", "crew", "--destination", after]);
  writeFiles(scratch, { patch: (await cli(base, ["diff", "crew", "--since", "HEAD~"])).stdout });
  expect(readFiles(before)).not.toEqual(readFiles(after));
  git(before, "apply", join(scratch, "patch"));
  expect(readFiles(before)).toEqual(readFiles(after));
  expect(await cli(base, ["diff", "tide_2go", "--since", "HEAD~"])).toEqual({ code: 0, stdout: "", stderr: "" });
});
