/** Which files `init` gives to which app. */
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { init } from "../../src/generate/init.ts";
import { LIMITS } from "../../src/support/limits.ts";
import { module, summaries } from "../check/findings.ts";
import { readFiles, tempFolder, writeFiles } from "../support/files.ts";
import { eject, ejectionError } from "../support/project.ts";

const mixExs = (settings = "") => module("MyBase.MixProject", `def project, do: [${settings}app: :my_base, deps: []]`);
const MANIFESTS = { "lib/shop/uniform.yml": "", "lib/desk/uniform.yml": "" };
const fenced = (app: string, line: string) => [`# uniform:app:${app}`, line, `# /uniform:app:${app}`];

/** Runs `init` on a project with the folders `shop` and `desk`, and only then makes sure that they are apps. */
async function start(files) {
  const folder = writeFiles(tempFolder(), {
    "mix.exs": mixExs(),
    "lib/shop/page.ex": module("Shop.Page"),
    "lib/desk/page.ex": module("Desk.Page"),
    ...files,
  });
  const { doubts = [] } = await init(folder);
  return { source: { ...readFiles(folder), ...MANIFESTS }, doubts: doubts.join("\n") };
}

async function pathsOf(source, app: string) {
  return (await eject(source, app)).paths.filter((path) => !/^(lib\/(shop|desk)\/|mix\.exs)/.test(path));
}

test("every app gets what shared code, tests and scripts need, however far down", async () => {
  const needed = {
    "data/rates.txt": "",
    "extra/lib/extra.ex": module("Extra", '@external_resource Path.join(__DIR__, "../../terms.md")'),
    "terms.md": "",
    "lib/mix/tasks/compile.icons.ex": module("Mix.Tasks.Compile.Icons"),
    "test/samples/a.png": "",
    Dockerfile: "COPY --chown=app start.sh ./\nCOPY --from=build notes.txt ./\nCOPY lib lib\nCOPY . .\n",
    "start.sh": "",
    "assets/app.js": 'import "../widgets/menu.js";',
    "widgets/menu.js": "",
    "assets/logo.svg": { link: "../brand/logo.svg" },
    "brand/logo.svg": "",
  };
  const { source, doubts } = await start({
    ...needed,
    "mix.exs": mixExs("compilers: [:icons], elixirc_paths: ~w(lib extra/lib), "),
    "lib/my_base/rates.ex": module("MyBase.Rates", '@rates File.read!("data/rates.txt")'),
    "test/my_base/upload_test.exs": module("MyBase.UploadTest", '@upload %{path: "test/samples/a.png"}'),
    "lib/mix/tasks/other.ex": module("Mix.Tasks.Other"),
    "data/unread.txt": "",
    "notes.txt": "",
  });
  expect(await pathsOf(source, "shop")).toEqual([...Object.keys(needed), "test/shop/upload_test.exs"].sort());
  expect(doubts).toMatch(/No app gets these.*: data\/unread.txt, notes.txt\./);
});

test("a static file arrives once, under the name that the code gives it", async () => {
  const { source } = await start({
    "priv/static/images/my_base.svg": "<svg/>",
    "priv/repo/seeds.exs": "",
    "assets/vendor/my_base.js": "",
    "assets/app.js": 'import "./vendor/my_base"; show("/images/my_base.svg", "my_base")',
  });
  expect(await pathsOf(source, "shop")).toEqual([
    "assets/app.js",
    "assets/vendor/my_base.js",
    "priv/repo/seeds.exs",
    "priv/static/images/my_base.svg",
  ]);
  expect((await eject(source)).files["assets/app.js"]).toBe(
    'import "./vendor/my_base"; show("/images/my_base.svg", "shop")',
  );
});

test("no rule copies a fence, or transforms a text that is too large", async () => {
  const { source } = await start({
    "priv/static/menu.js": "kept\n// uniform:app:desk\nsecret\n// /uniform:app:desk\n",
    "priv/data/dump.sql": "my_base\n".padEnd(LIMITS.textBytes + 1, "-"),
  });
  const { files, paths } = await eject(source);
  expect(files["priv/static/menu.js"]).toBe("kept\n");
  expect(paths).toContain("priv/data/dump.sql");
});

describe.each([
  ["before the manifests exist", {}],
  ["after", MANIFESTS],
])("init runs %s", (_when, manifests) => {
  test("and what a fence names goes to that app alone", async () => {
    const lines = [...fenced("desk", "def desk, do: Desk.Page.show()"), ...fenced("desk", '@a File.read!("a.txt")')];
    const { source } = await start({ ...manifests, "a.txt": "", "lib/my_base/router.ex": module("Router", ...lines) });
    expect((await eject(source)).paths).toEqual(["lib/shop/page.ex", "lib/shop/router.ex", "mix.exs"]);
    expect(await pathsOf(source, "desk")).toEqual(["a.txt"]);
  });

  test("and so do the files that an app reads, or that are named after it", async () => {
    const own = ["assets/js/desk/a.js", "config/desk.exs", "data/a.csv", "lib/desk.ex", "priv/desk/key"];
    own.push("priv/reports/pay.csv", "test/fixtures/desk/a.json");
    const shared = ["assets/js/app.js", "config/config.exs", "priv/reports/all.csv", "test/fixtures/b.json"];
    const { source } = await start({
      ...manifests,
      ...Object.fromEntries([...own, ...shared].map((path) => [path, ""])),
      "lib/desk/page.ex": module("Desk.Page", '@a File.read!("data/a.csv") <> File.read!("priv/reports/pay.csv")'),
    });
    const later = { ...source, "config/till.exs": "", "priv/till/key": "", "config/runtime.exs": "" };
    expect(await pathsOf(later, "shop")).toEqual([...shared, "config/runtime.exs"].sort());
    expect(await pathsOf(source, "desk")).toEqual([...own, ...shared].sort());
  });

  test("and no rule hands out a file from an app's folder", async () => {
    const reader = module("MyBase.Terms", '@a File.read!("lib/desk/terms.txt")');
    const { source, doubts } = await start({ ...manifests, "lib/desk/terms.txt": "", "lib/my_base/terms.ex": reader });
    expect((await eject(source)).paths).not.toContain("lib/desk/terms.txt");
    expect(doubts).toContain("lib/my_base/terms.ex needs lib/desk/terms.txt");
  });
});

test("a folder that shared code names with no fence is a doubt, and stops the others once it is an app", async () => {
  const { source, doubts } = await start({ "lib/my_base/router.ex": module("Router", "def desk, do: Desk.Page") });
  expect(doubts).toContain("Every app gets these libs, because shared code names them: desk.");
  expect(await ejectionError(source)).toContain('from the folder of another app, "desk"');
});

test("a path that is named after an app stays shared if shared code needs it", async () => {
  const files = { ...MANIFESTS, "assets/app.js": 'import "./desk";', "assets/desk.js": "" };
  const { source, doubts } = await start(files);
  expect(await pathsOf(source, "shop")).toEqual(["assets/app.js", "assets/desk.js"]);
  expect(doubts).toContain("though they are named after one: assets/desk.js.");
});

test("an app's top module gives way to the Base Project's", async () => {
  const tops = { "lib/my_base.ex": module("MyBase"), "lib/desk.ex": module("Desk", "def own, do: 1") };
  const { source, doubts } = await start({ ...MANIFESTS, ...tops });
  expect((await eject(source, "desk")).files["lib/desk.ex"]).toBe(module("Desk"));
  expect(doubts).toMatch(/No app gets these.*lib\/desk.ex/);
});

test("a repository that a URL shows to be one keeps its name", async () => {
  const config = '# https://github.com/my-base/tools\n["my-base/tools", "my-base/docs"]\n';
  const { source } = await start({ "config/config.exs": config });
  expect(parse(source["uniform.yml"]).rename).toEqual({ mode: "careful", keep: ["my-base/docs", "my-base/tools"] });
  expect(await summaries("", source)).toEqual([]);
});

test("the test fixtures of a context go to its app, and do not tie the others to it", async () => {
  const fixtures = "test/support/fixtures/desk_fixtures.ex";
  const { source } = await start({ [fixtures]: module("MyBase.DeskFixtures", "def page, do: Desk.Page.new()") });
  expect([await pathsOf(source, "shop"), await pathsOf(source, "desk")]).toEqual([[], [fixtures]]);
});

test("a shared file with an app's name among its words is a doubt", async () => {
  const { doubts } = await start({ ...MANIFESTS, "priv/repo/migrations/1_create_desk.exs": "" });
  expect(doubts).toContain("named after one: priv/repo/migrations/1_create_desk.exs");
});

test("a Mix dep that only an app names goes to every app, and is a doubt", async () => {
  const mix = `defmodule MyBase.MixProject do
  use Mix.Project
  def project, do: [app: :my_base, deps: [{:oban, "~> 2.0"}]]
end
`;
  const job = module("Desk.Job", "use Oban.Worker");
  const { doubts } = await start({ ...MANIFESTS, "mix.exs": mix, "lib/desk/job.ex": job });
  expect(doubts).toContain("only the apps' own code names them: oban.");
});
