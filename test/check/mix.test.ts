import { describe, expect, test } from "vitest";
import { check, module, summaries } from "./findings.ts";

const CHILDREN: Record<string, string[]> = {
  credo: ["jason"],
  ecto: ["decimal"],
  ecto_sql: ["ecto"],
  phoenix_live_view: ["phoenix"],
  ...Object.fromEntries(
    "acme_billing decimal prom_ex ex_heroicons hackney jason nimble_csv oban phoenix stripity_stripe"
      .split(" ")
      .map((name) => [name, []]),
  ),
};
const child = (name: string) => `{:${name}, "~> 1.0", [hex: :${name}, repo: "hexpm", optional: false]}`;
const entry = ([name, children]: [string, string[]]) =>
  `  "${name}": {:hex, :${name}, "1.0.0", "00", [:mix], [${children.map(child)}], "hexpm", "00"},\n`;
const DEPS = Object.keys(CHILDREN)
  .filter((name) => name !== "decimal")
  .map((name) => `{:${name}, "~> 1.0"${name === "credo" ? ", only: [:dev, :test]" : ""}}`);

/** `settings` stand on line 3 of mix.exs, `application` on line 4 and the deps on line 5. */
function project({ kept = "", settings = "", application = "", deps = "", code = "" }) {
  return {
    "mix.exs": module(
      "MyBase.MixProject",
      "use Mix.Project",
      `def project, do: [${settings}app: :my_base, deps: deps()]`,
      `def application, do: [${application}]`,
      `defp deps, do: [${deps}${DEPS.join(", ")}]`,
    ),
    "mix.lock": `%{\n${Object.entries(CHILDREN).map(entry).join("")}}\n`,
    "lib/shop/uniform.yml": `mix_deps: [${kept}]\n`,
    "lib/shop/page.ex": module("Shop.Page", code),
  };
}
const TASKS = {
  "lib/mix/tasks/compile.icons.ex": module("Mix.Tasks.Compile.Icons"),
  "lib/mix/tasks/seed.ex": module("Mix.Tasks.MyBase.SeedAll"),
  "priv/seeds.exs": "",
};
const one = (pattern: RegExp) => [expect.stringMatching(pattern)];

describe("a pruned Mix dep", () => {
  test("is named with the line that calls it, and the way to get it", async () => {
    expect(await check("", project({ code: "def rows(text), do: NimbleCSV.RFC4180.parse_string(text)" }))).toEqual([
      {
        summary:
          'error lib/shop/page.ex:2:23: this code uses NimbleCSV.RFC4180, of the Mix dep "nimble_csv", which the app does not get',
        hint: "add nimble_csv to mix_deps in lib/shop/uniform.yml.",
        apps: ["shop"],
      },
    ]);
  });

  test.each([
    ["use Oban.Worker", "", /^error .*"oban"/],
    ["def f, do: :hackney.get(1)", "", /^error .*"hackney"/],
    ["def f, do: Stripe.Charge.list()", "", /^error .*"stripity_stripe"/],
    ["use Phoenix.Component", "phoenix", /^error .*"phoenix_live_view"/],
    ["use Ecto.Migration", "ecto", /^error .*"ecto_sql"/],
    ["def f, do: Decimal.new(1)", "", /^error .*"decimal"/],
    ["def f, do: Heroicons.icon(1)", "", /^warning .*seems to be of the Mix dep "ex_heroicons"/],
    ["def f, do: Billing.total()", "", /^warning .*seems to be of the Mix dep "acme_billing"/],
    ["use PromEx", "", /^error .*"prom_ex"/],
    ["def children, do: [Oban]", "", /^warning .*"oban".*when it runs/],
    ["def f, do: Application.ensure_all_started(:oban)", "", /^warning .*"oban"/],
    ['def f, do: plug(Plug.Static, at: "/", from: :oban)', "", /^warning .*"oban"/],
    ['def f, do: plug(Plug.Static, at: "/", from: {:oban, "priv"})', "", /^warning .*"oban"/],
    ['@js File.read!("deps/phoenix/priv/phoenix.js")', "", /^error .*reads a file of the Mix dep "phoenix"/],
    ["def f, do: Jason.encode(1)", "credo", /^warning .*"jason".*production leaves out/],
  ])("is found in %s", async (code, kept, finding) => {
    expect(await summaries("", project({ code, kept }))).toEqual(one(finding));
  });

  test.each([
    ["another's child in the lock", "def f, do: {Ecto.UUID.generate(), Decimal.new(1)}", "ecto_sql"],
    ["only a neighbour of the module's package", "use Phoenix.Controller", "phoenix"],
    ["stood in for by a module of the app", `${module("Elixir.Oban")}def f, do: Oban.insert()`, ""],
    ["probed for", "if Code.ensure_loaded?(Oban) do\ndef f, do: Oban.insert()\nend", ""],
    ["a word in data", 'def f, do: {:oban, "Oban.insert()"}', ""],
  ])("is no finding where it is %s", async (_story, code, kept) => {
    expect(await summaries("", project({ code, kept }))).toEqual([]);
  });

  test("is a warning where a git dep may need it", async () => {
    const files = project({ deps: '{:kit, github: "acme/kit"}, ', kept: "kit", code: "use Oban.Worker" });
    expect((await summaries("", files)).filter((summary) => summary.includes("oban"))).toEqual(
      one(/^warning .*unless/),
    );
  });

  test.each([
    [{ application: "extra_applications: [:logger, :oban]" }, /^error mix.exs:4.*extra_applications.*"oban"/],
    [{ application: "applications: ~w(logger oban)a" }, /^error mix.exs:4.*"oban"/],
    [
      { application: "included_applications: [:ssl] ++ [:oban], extra_applications: [jason: :optional]" },
      /^error mix.exs:4.*"oban"/,
    ],
    [{ settings: "releases: [web: [applications: [oban: :load]]], " }, /^error mix.exs:3.*release.*"oban"/],
    [{ settings: "compilers: [:phoenix_live_view] ++ Mix.compilers(), " }, /^error mix.exs:3.*"phoenix_live_view"/],
    [
      { settings: 'aliases: [test: ["ecto.create", "ecto.migrate -q", "test"]], ', kept: "ecto" },
      /^warning mix.exs:3.*"ecto_sql"/,
    ],
  ])("is found in mix.exs with %j", async (parts, finding) => {
    expect(await summaries("", project(parts))).toEqual(one(finding));
  });

  test("is found in the configuration and the formatter's settings", async () => {
    const files = {
      ...project({ kept: "ecto" }),
      "config/config.exs": "import Config\nconfig :ecto, a: 1\nconfig :oban, a: 1\n",
      ".formatter.exs": "[\n  import_deps: [:ecto, :phoenix],\n  plugins: [Phoenix.LiveView.HTMLFormatter]\n]\n",
    };
    expect(await summaries("base_files: [file: config/*]", files)).toEqual([
      expect.stringMatching(/^warning .formatter.exs:2.*"phoenix"/),
      expect.stringMatching(/^warning .formatter.exs:3.*"phoenix_live_view"/),
      expect.stringMatching(/^warning config\/config.exs:3.*configures the Mix dep "oban"/),
    ]);
  });
});

describe("what stays behind", () => {
  test.each([
    [{ settings: "compilers: Mix.compilers() ++ [:icons], " }, /^error mix.exs:3.*Mix.Tasks.Compile.Icons/],
    [{ settings: 'aliases: [setup: "my_base.seed_all"], ' }, /^warning mix.exs:3.*Mix.Tasks.MyBase.SeedAll/],
    [{ settings: 'aliases: [compile: ["compile", "compile.icons"]], ' }, /^error mix.exs:3.*Icons/],
    [{ settings: 'aliases: [setup: ["run priv/seeds.exs"]], ' }, /^warning mix.exs:3.*priv\/seeds.exs/],
    [{ settings: 'aliases: [\n# uniform:remove\nb: "help",\n# /uniform:remove\na: "b"], ' }, /^warning mix.exs:7.*cut/],
    [{ code: 'def f, do: Mix.Task.run("my_base.seed_all")' }, /^warning lib\/shop\/page.ex:2.*SeedAll/],
  ])("is found with %j", async (parts, finding) => {
    expect(await summaries("", { ...project(parts), ...TASKS })).toEqual(one(finding));
  });

  test("is no finding once the app gets it", async () => {
    const settings = 'compilers: [:icons], aliases: [setup: ["my_base.seed_all", "run priv/seeds.exs"]], ';
    const blueprint = "base_files: [file: lib/mix/**, file: priv/*]";
    expect(await summaries(blueprint, { ...project({ settings }), ...TASKS })).toEqual([]);
  });

  test("a file that is read while compiling is named with the rule that would ship it", async () => {
    const files = { ...project({ code: '@rates File.read!("data/rates.txt")' }), "data/rates.txt": "1\n" };
    expect(await check("", files)).toMatchObject([
      {
        summary: "error lib/shop/page.ex:2: this code reads data/rates.txt, which the app does not get",
        hint: expect.stringContaining("Add `file: data/rates.txt` to base_files"),
      },
    ]);
  });

  test("a file that the Base Project does not hold either is no finding", async () => {
    expect(await summaries("", project({ code: '@key File.read!("config/ignored.key")' }))).toEqual([]);
  });
});

test.each([
  [{ deps: "{:core, in_umbrella: true}, ", kept: "core" }, /^error mix.exs:5.*"core" in an umbrella/],
  [{ deps: '{:core, path: "../core"}, ', kept: "core" }, /^error mix.exs:5.*\.\.\/core, which is outside/],
  [{ settings: 'config_path: "../../config/config.exs", ' }, /^error mix.exs:3.*config_path/],
  [{ settings: 'lockfile: "../../mix.lock", ', deps: "{:core, in_umbrella: true}, " }, /^warning mix.exs:3.*lockfile/],
])("a child of an umbrella is found with %j", async (parts, finding) => {
  expect((await summaries("", project(parts))).filter((summary) => !summary.includes("kept whole"))).toEqual(
    one(finding),
  );
});
