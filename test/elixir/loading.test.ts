import { describe, expect, test } from "vitest";
import { BLUEPRINT, eject, load, problemOfEjecting, yard } from "./project.ts";

const MANIFEST = "lib/tug_boat/uniform.exs";

describe("the configuration", () => {
  const setting = "config :yard, Uniform, blueprint: Yard.Blueprint";
  const marked = (files = {}) => yard('base_files do: file("found")', { found: "", "config/config.exs": "", ...files });

  test.each([
    ["beside code that cannot be evaluated", { "config/config.exs": `port = System.fetch_env!("PORT")\n${setting}` }],
    ["in dev.exs", { "config/dev.exs": setting }],
    ["in a file of its own", { "config/tools/uniform.exs": setting }],
    ["for another environment", { "config/config.exs": `if config_env() == :eject do\n${setting}\nend` }],
    ["under a condition", { "config/config.exs": `if config_env() == :dev do\n${setting}\nend` }],
    [
      "through an alias",
      { "config/config.exs": "alias Yard.Blueprint\nconfig(:yard, Uniform, [blueprint: Blueprint])" },
    ],
    [
      "in dev.exs over config.exs",
      { "config/config.exs": "config :yard, Uniform, blueprint: No", "config/dev.exs": setting },
    ],
  ])("names the Blueprint %s", async (_, files) => {
    expect(await eject(marked(files))).toEqual({ found: "" });
  });

  test("gives the destination, which is an error only when it is needed", async () => {
    const withDestination = (code: string) => load(marked({ "config/config.exs": `${setting}, destination: ${code}` }));
    expect((await withDestination('"../out"')).blueprint.destination()).toBe("../out");
    const { blueprint } = await withDestination('System.get_env("OUT")');
    expect(() => blueprint.destination()).toThrow("config/config.exs:1:64: System.get_env/1 is outside");
  });

  const to = (folder: string) => `config :yard, Uniform, destination: ${folder}`;
  test.each([
    [`${to('"a"')}\nimport_config "later.exs"`, "later"],
    [`import_config "later.exs"\n${to('"a"')}`, "a"],
    [`if config_env() == :test do\n${to('"a"')}\nend`, undefined],
    [`unless Mix.env() in [:dev] do\n${to('"a"')}\nelse\n${to('"b"')}\nend`, "b"],
    [`port = System.get_env("P")\nup = ".."\nout = up <> "/out"\n${to("out")}`, "../out"],
    ['opts = [destination: "a"]\nconfig :yard, Uniform, opts', "a"],
    [to('Path.expand("../../out", __DIR__)'), "../out"],
    [to('Path.expand("~/out")'), "~/out"],
  ])("%j gives the destination %j", async (code, folder) => {
    const { blueprint } = await load(
      marked({ "config/config.exs": `${setting}\n${code}`, "config/later.exs": to('"later"') }),
    );
    expect(blueprint.destination()).toBe(folder);
  });

  test.each([
    `${setting}\nif ci?(), do: ${to('"a"').replace("config ", "config(")})`,
    `if ci?() do\n${setting}, destination: "a"\nelse\n${setting}, destination: "b"\nend`,
  ])("%j leaves the destination open", async (config) => {
    const { blueprint } = await load(marked({ "config/config.exs": config }));
    expect(() => blueprint.destination()).toThrow("a destination that depends on a condition");
  });

  test.each([
    [`# ${setting}`, "no Blueprint was found"],
    ["config :yard, Uniform, blueprint: Yard.Absent", "no .ex file defines the Blueprint Yard.Absent"],
    ["config :yard, Uniform, blueprint: Plain", "Plain is not a Blueprint"],
    [`if a() do\n${setting}\nelse\n${setting}2\nend`, "a blueprint that depends on a condition"],
  ])("%j is an error", async (config, message) => {
    const files = marked({ "config/config.exs": config, "lib/plain.ex": "defmodule Plain do\nend" });
    expect((await problemOfEjecting(files)).message).toContain(message);
  });

  test("it and the Blueprint are found in UTF-16", async () => {
    const files = marked({ "config/config.exs": setting });
    for (const path of ["config/config.exs", BLUEPRINT]) files[path] = Buffer.from(`\uFEFF${files[path]}`, "utf16le");
    expect(await eject(files)).toEqual({ found: "" });
  });

  test("a file of its own may give the destination on another line", async () => {
    const { blueprint } = await load(marked({ "config/uniform.exs": `${setting}\n${to('"a"')}` }));
    expect(blueprint.destination()).toBe("a");
  });

  test("the oldest Blueprints say `use Uniform`", async () => {
    const blueprint = 'defmodule Yard.Blueprint do\nuse Uniform, templates: "t"\nbase_files do: template("a")\nend';
    expect(await eject(yard("", { [BLUEPRINT]: blueprint, "t/a.eex": "<%= 1 %>" }))).toEqual({ a: "1" });
  });
});

describe("a manifest", () => {
  test.each([
    ["[]", []],
    ["# nothing yet\n", []],
    ["[mix_deps: [:plug, :oban], lib_deps: [], extra: [a: 1]]", ["oban", "plug"]],
    ["shared = ~w(plug)a\n[mix_deps: shared ++ [:ecto]]", ["ecto", "plug"]],
    ["Keyword.put(Yard.Shared.manifest(), :extra, [])", ["oban"]],
  ])("%j asks for %j", async (manifest, deps) => {
    const shared = "defmodule Yard.Shared, do: def(manifest, do: [mix_deps: [:oban]])";
    const project = await load(yard("", { [MANIFEST]: manifest, "lib/yard/shared.ex": shared }));
    expect(project.app("tug_boat").packageDeps).toEqual(deps);
  });

  test.each([
    ["\n%{lib_deps: []}", "a manifest must give a keyword list"],
    ["[\nlibdeps: []]", 'unknown key "libdeps"'],
    ['[lib_deps: [\n"winch"]]', 'expected the name of a dep as an atom, such as :jason, got "winch"'],
    ["[mix_deps: [\n:plugg]]", '"plugg"'],
    ["[mix_deps: [],\nextra: %{a: 1}]", "expected a keyword list"],
    ["[mix_deps: [],\nextra: [1 2]]", "syntax error"],
  ])("%j is an error on its second line", async (manifest, message) => {
    expect(await problemOfEjecting(yard("", { [MANIFEST]: manifest }))).toMatchObject({
      message: expect.stringContaining(message),
      at: `${MANIFEST}:2`,
    });
  });
});

describe("helper modules", () => {
  const calling = (files = {}) =>
    yard('base_files do: template("out")', { "templates/out.eex": "<%= Yard.Tools.Names.first() %>", ...files });
  const helper = 'defmodule Yard.Tools.Names do\ndef first, do: "found"\nend';

  test.each([
    ["lib/yard/tools/names.ex", helper],
    ["dev/anywhere.ex", helper],
    [
      "lib/yard/tools.ex",
      'defmodule Yard.Tools do\nuse GenServer\ndefmodule Names do\ndef first, do: "found"\nend\nend',
    ],
  ])("are found in %s", async (path, text) => {
    const others = { "lib/other/names.ex": "defmodule Other.Names do\nend", "lib/broken.ex": "defmodule (" };
    expect(await eject(calling({ [path]: text, ...others }))).toEqual({ out: "found" });
  });

  test("join the sources when they are called, with the files that they read", async () => {
    const files = yard("def extra(_), do: [version: Yard.Version.read()]\ndef unused, do: Yard.Idle.run()", {
      "lib/yard/version.ex": 'defmodule Yard.Version do\ndef read, do: File.read!("VERSION")\nend',
      "lib/yard/idle.ex": "defmodule Yard.Idle do\nend",
      VERSION: "1.2",
    });
    const project = await load(files);
    expect(project.blueprint.sources()).toEqual(["config/config.exs", BLUEPRINT]);
    expect(project.app("tug_boat").extra.get("version")?.data).toBe("1.2");
    expect(project.blueprint.sources()).toEqual(["VERSION", "config/config.exs", BLUEPRINT, "lib/yard/version.ex"]);
  });

  test("find files beside them through __DIR__", async () => {
    const body =
      'base_files do: file(Path.wildcard(Path.join(__DIR__, "*.txt")))\nmodify "lib/yard/a.txt", &(&1 <> File.read!(Path.expand("../../VERSION", __DIR__)))';
    expect(await eject(yard(body, { "lib/yard/a.txt": "v", VERSION: "1.2" }))).toEqual({
      "lib/tug_boat/a.txt": "v1.2",
    });
  });

  test("a function that the module's body may or may not define is refused", async () => {
    const text =
      'defmodule Yard.Tools.Names do\nif Mix.env() == :dev, do: def(first, do: "a")\ndef first, do: "b"\nend';
    expect(await problemOfEjecting(calling({ "lib/names.ex": text }))).toMatchObject({
      message: expect.stringContaining("a function that is defined by code"),
      at: "lib/names.ex:2",
    });
  });
});

describe("beside YAML", () => {
  const yaml = "name: yard\ntemplates: templates\nbase_files: [{ template: out }]\n";

  test("Liquid reads Elixir's values", async () => {
    const files = yard("", {
      "uniform.yml": yaml,
      [MANIFEST]: '[extra: [host: :fly, db: [pool: 5], tags: %{"a" => {1.5, nil}}]]',
      "templates/out.liquid": "{{ app.extra.host }} {{ app.extra.db.pool }} {{ app.extra.tags | json }}",
    });
    expect(await eject(files)).toEqual({ out: 'fly 5 {"a":[1.5,null]}' });
  });

  test("EEx reads YAML's values, with no Elixir Blueprint", async () => {
    const files = {
      "uniform.yml": yaml,
      "lib/tug_boat/uniform.yml": "extra: { db: { pool: 5, load: 0.5 }, tags: [a] }",
      "templates/out.eex":
        "<%= inspect {app.extra[:db].pool, app.extra[:db][:load], app.extra[:tags], depends_on?(app, :lib, :a)} %>",
    };
    expect(await eject(files)).toEqual({ out: '{5, 0.5, ["a"], false}' });
  });

  test("both kinds of manifest add up, and YAML wins", async () => {
    const files = yard("", {
      [MANIFEST]: "[mix_deps: [:plug], extra: [host: :fly]]",
      "lib/tug_boat/uniform.yml": "mix_deps: [oban]\nextra: { host: aws }",
    });
    const app = (await load(files)).app("tug_boat");
    expect([app.packageDeps, app.extra.get("host")?.data]).toEqual([["oban", "plug"], "aws"]);
  });

  test("a YAML key leaves the rest of an Elixir value as it is", async () => {
    const files = yard('base_files do: template("out")', {
      [MANIFEST]: "[extra: [db: [pool: 1, adapter: Ecto.PG, mode: :fast]]]",
      "lib/tug_boat/uniform.yml": "extra: { db: { pool: 2, mode: null, ssl: true } }",
      "templates/out.eex": "<%= inspect app.extra[:db] %>",
    });
    expect(await eject(files)).toEqual({ out: "[pool: 2, adapter: Ecto.PG, ssl: true]" });
  });

  test("with eject_with, `preserve` stands in for a @preserve that cannot be evaluated", async () => {
    const files = yard('@preserve [System.get_env("KEEP")]', { "uniform.yml": "eject_with: ./eject" });
    expect((await problemOfEjecting(files)).hint).toContain("under `preserve` in uniform.yml");
    const project = await load({ ...files, "uniform.yml": "eject_with: ./eject\npreserve: [.env]" });
    expect(project.blueprint.preserve(project.app("tug_boat"))).toEqual([".env", "deps", "_build"]);
  });

  test("with eject_with, code beyond the subset is no error, and @preserve still holds", async () => {
    const files = yard('use Yard.Macros\n@preserve [".env"]\ndef extra(_), do: System.get_env()', {
      [MANIFEST]: 'Code.eval_file("shared.exs")',
    });
    expect((await problemOfEjecting(files)).hint).toContain("eject_with");
    const project = await load({ ...files, "uniform.yml": "eject_with: ./eject" });
    expect(project.blueprint.preserve(project.app("tug_boat"))).toEqual([".env", "deps", "_build"]);
  });
});
