import { describe, expect, test } from "vitest";
import { preservedBy } from "../../src/project/preserve.ts";
import { BLUEPRINT, eject, ejectedPaths, ejectTree, emptyFiles, load, problemOfEjecting, yard } from "./project.ts";

describe("base_files", () => {
  const files = emptyFiles("a.txt", "etc/x.exs", "etc/.y.exs", "etc/deep/z.exs", "etc/[id].js", "web/tug_boat/a.ts");
  const chosenBy = (rules: string) => ejectedPaths(yard(`base_files do\n${rules}\nend`, files));

  test.each([
    ['file "a.txt"', ["a.txt"]],
    ['file "./a.txt"', ["a.txt"]],
    ['file "absent.txt"', []],
    ['file "etc/**/*.exs"', ["etc/deep/z.exs", "etc/x.exs"]],
    ['file "etc/*.exs", match_dot: true', ["etc/.y.exs", "etc/x.exs"]],
    ['file "etc/d*"', []],
    ['file "web/#{app.name.underscore}/**/*.{js,ts}"', ["web/tug_boat/a.ts"]],
    ['file ["a.txt", "etc/x.exs"]', ["a.txt", "etc/x.exs"]],
    ['file Path.wildcard("etc/*.{js,exs}", match_dot: true)', ["etc/.y.exs", "etc/[id].js", "etc/x.exs"]],
    ['cp "etc/*.exs"', ["etc/x.exs"]],
    ['cp_r "etc"', ["etc/.y.exs", "etc/[id].js", "etc/deep/z.exs", "etc/x.exs"]],
    ['if app.name.module == TugBoat do\nfile "a.txt"\nfile "etc/x.exs"\nend', ["a.txt", "etc/x.exs"]],
    ['if app.extra[:absent], do: file("a.txt"), else: file("etc/x.exs")', ["etc/x.exs"]],
    ['for name <- ~w(x deep/z), do: file("etc/#{name}.exs")', ["etc/deep/z.exs", "etc/x.exs"]],
    ["", []],
  ])("%j chooses %j", async (rules, paths) => {
    expect(await chosenBy(rules)).toEqual(paths);
  });

  test("file and template are transformed, cp and cp_r are not", async () => {
    const rules = 'base_files do\nfile "a"\ncp "b"\ncp_r "c"\ntemplate "d"\nend';
    const ejected = await eject(yard(rules, { a: "Yard", b: "Yard", "c/c": "Yard", "templates/d.eex": "Yard" }));
    expect(ejected).toEqual({ a: "TugBoat", b: "Yard", "c/c": "Yard", d: "TugBoat" });
  });

  test("chmod sets the permissions of a file, a copy and a template", async () => {
    const rules = 'base_files do\nfile "a", chmod: 0o777\ncp "b", chmod: 0o555\ntemplate "c", chmod: 0o600\nend';
    const tree = await ejectTree(yard(rules, emptyFiles("a", "b", "templates/c.eex")));
    expect(["a", "b", "c"].map((path) => tree.get(path)?.permissions)).toEqual([0o777, 0o555, 0o600]);
  });

  test("depends_on? sees deps that come through others, under either of its names", async () => {
    const body = `
      deps do
        lib :winch, do: mix_deps([:oban])
      end
      base_files do
        if depends_on?(app, :lib, :winch), do: file("lib.txt")
        if Uniform.App.depends_on?(app, :mix, :oban), do: file("mix.txt")
        if depends_on?(app, :mix, :ecto) or depends_on?(app, :lib, :unheard_of), do: file("no.txt")
      end`;
    const more = {
      ...emptyFiles("lib.txt", "mix.txt", "no.txt", "lib/winch/w.ex"),
      "lib/tug_boat/uniform.exs": "[lib_deps: [:winch]]",
    };
    expect(await ejectedPaths(yard(body, more))).toEqual(["lib.txt", "lib/winch/w.ex", "mix.txt"]);
  });

  test("a misspelt word is an error that offers the right one", async () => {
    expect(await problemOfEjecting(yard('base_files do\ntemplat "a"\nend'))).toMatchObject({
      at: `${BLUEPRINT}:4`,
      hint: expect.stringContaining('did you mean "template"?'),
    });
  });
});

describe("deps", () => {
  const libs = emptyFiles(
    "lib/winch/a.ex",
    "lib/winch/b.ex",
    "test/winch/a_test.exs",
    "lib/rope/r.ex",
    "lib/idle/i.ex",
  );
  const withWinch = (rules: string, more = {}) =>
    yard(`deps do\nalways do\nlib :winch do\n${rules}\nend\nend\nend`, { ...libs, ...more });

  test("always, lib_deps and mix_deps lead to further deps, and other entries add none", async () => {
    const body = `
      deps do
        always do
          lib :winch
          mix :plug do
            mix_deps [:ecto]
          end
        end
        lib :winch do
          lib_deps [:rope]
        end
        lib :idle do
          mix_deps [:oban]
        end
      end`;
    const app = (await load(yard(body, libs))).app("tug_boat");
    expect([app.libDeps, app.packageDeps]).toEqual([
      ["rope", "winch"],
      ["ecto", "plug"],
    ]);
  });

  test.each([
    ['only ["lib/winch/a.ex"]', ["lib/winch/a.ex"]],
    ['only ["lib/winch/*.ex"]', []],
    ['only [~r/_test/, "lib/winch/b.ex"]', ["lib/winch/b.ex", "test/winch/a_test.exs"]],
    ['except ["lib/winch/a.ex"]', ["lib/winch/b.ex", "test/winch/a_test.exs"]],
    ["except ~r/^lib/", ["test/winch/a_test.exs"]],
    ['only ~r/^lib/\nexcept "lib/winch/a.ex"', ["lib/winch/b.ex"]],
  ])("%j keeps %j", async (rules, paths) => {
    expect(await ejectedPaths(withWinch(rules))).toEqual(paths);
  });

  test("a lib brings files from outside its folder", async () => {
    const rules = 'only []\nfile "priv/**", match_dot: true\ncp "bin/run"\ncp_r "art"\ntemplate "start.sh"';
    const more = emptyFiles("priv/.hidden", "bin/run", "art/logo", "templates/start.sh.eex");
    expect(await ejectedPaths(withWinch(rules, more))).toEqual(["art/logo", "bin/run", "priv/.hidden", "start.sh"]);
  });

  test("an unknown dep is reported on its own line", async () => {
    expect(await problemOfEjecting(withWinch("lib_deps [\n:rope,\n:roap]"))).toMatchObject({
      message: expect.stringContaining('"roap"'),
      at: `${BLUEPRINT}:8`,
    });
  });
});

describe("callbacks", () => {
  test("app_lib_except takes paths and regexes", async () => {
    const body = 'def app_lib_except(app), do: ["lib/#{app.name.underscore}/a.ex", ~r/_test\\.exs$/]';
    const files = emptyFiles("lib/tug_boat/a.ex", "lib/tug_boat/b.ex", "test/tug_boat/b_test.exs");
    expect(await ejectedPaths(yard(body, files))).toEqual(["lib/tug_boat/b.ex"]);
  });

  test("target_path moves each file, and a cp_r folder as a whole", async () => {
    const body = `
      base_files do
        cp_r "art"
      end
      @impl true
      def target_path("art", _app), do: "priv/art"
      def target_path(path, %{name: %{underscore: name}}) do
        if web?(path), do: String.replace(path, "lib/#{name}/", "lib/#{name}_web/"), else: path
      end
      defp web?(path), do: path =~ ~r/_view\\.ex$/`;
    const files = emptyFiles("art/a_view.ex", "lib/tug_boat/a.ex", "lib/tug_boat/a_view.ex");
    expect(await ejectedPaths(yard(body, files))).toEqual([
      "lib/tug_boat/a.ex",
      "lib/tug_boat_web/a_view.ex",
      "priv/art/a_view.ex",
    ]);
  });

  test("target_path may fail for a neighbouring file that is not ejected", async () => {
    const body = 'def target_path(path, _) when path != "a.txt", do: path';
    expect(await ejectedPaths(yard(body, emptyFiles("a.txt")))).toEqual([]);
  });

  test("extra/1 sees the manifest's values, and the manifest wins", async () => {
    const files = yard('def extra(app), do: [size: :small, seen: app.extra[:size]]\nbase_files do: template("out")', {
      "lib/tug_boat/uniform.exs": "[extra: [size: :large]]",
      "templates/out.eex": "<%= inspect Enum.sort(app.extra) %>",
    });
    expect(await eject(files)).toEqual({ out: "[seen: :large, size: :large]" });
  });

  test("a raise in extra/1 is reported with its message and line", async () => {
    const body =
      'def extra(app) do\ncase app.name.underscore do\n"ferry_" <> _ -> []\n_ -> raise "no class for #{app.name.camel}"\nend\nend';
    expect(await problemOfEjecting(yard(body))).toMatchObject({
      message: "raised: no class for TugBoat",
      at: `${BLUEPRINT}:6`,
    });
  });

  test.each([
    ["def extra(_), do: %{a: 1}", "expected a keyword list, got %{a: 1}"],
    ["def target_path(_, _), do: nil", "expected a path for mix.exs from target_path/2, got nil"],
    ["def app_lib_except(_), do: [:a]", "expected a path or a regex, got :a"],
  ])("%j gives the wrong kind of value", async (body, message) => {
    expect(await problemOfEjecting(yard(body))).toMatchObject({ message, at: `${BLUEPRINT}:3` });
  });
});

test("@preserve holds exact names, not patterns", async () => {
  const project = await load(yard('@preserve [".env", "*.log", "[a]", "!b", "{c,d}", "+(e)"]'));
  const isPreserved = preservedBy(project.blueprint.preserve(project.app("tug_boat")));
  const names = [".env", "*.log", "[a]/inner", "!b", "{c,d}", "+(e)"];
  expect([...names, "x.log", "a", "c", "e", "sub/.env"].filter(isPreserved)).toEqual(names);
});
