import { describe, expect, test } from "vitest";
import { BLUEPRINT, eject, problemOfEjecting, yard } from "./project.ts";

const NOTE = "lib/tug_boat/note.txt";

describe("modify", () => {
  const helper = `defmodule Yard.Edits do
    def mark(file), do: file <> "1"
    def mark(file, app), do: file <> app.name.hyphen
  end`;
  const modified = async (body: string, text = "x") =>
    (await eject(yard(body, { [NOTE]: text, "lib/yard/edits.ex": helper })))[NOTE];

  test.each([
    [`modify "${NOTE}", fn file -> file <> "!" end`, "x!"],
    ["modify ~r/\\.txt$/, fn file, app -> file <> app.name.camel end", "xTugBoat"],
    ["modify ~r/note/, &Yard.Edits.mark/1", "x1"],
    ["alias Yard.Edits\nmodify ~r/note/, &Edits.mark/2", "xtug-boat"],
    ["import Yard.Edits\nmodify ~r/note/, &mark(mark(&1), &2)", "x1tug-boat"],
    ["modify ~r/note/, &twice/1\ndefp twice(file), do: file <> file", "xx"],
    ["modify ~r/note/, file do\nfile <> ~S'''\n  #{raw}\n  '''\nend", "x#{raw}\n"],
    ["modify ~r/note/, file, app do\nfile <> app.name.underscore\nend", "xtug_boat"],
    ['@suffix "a"\nmodify ~r/note/, &(&1 <> @suffix)\n@suffix "b"', "xa"],
    ['modify ~r/note/, &(&1 <> "first")\nmodify ~r/note/, &(&1 <> "second")', "xsecondfirst"],
    ['modify "lib/tug_boat/*.txt", fn _ -> "a glob" end', "x"],
    ['modify "absent", System.get_env("NEVER")', "x"],
  ])("%j gives %j", async (body, text) => {
    expect(await modified(body)).toBe(text);
  });

  test.each([
    ['&eject_fences(&1, &2, "--")', "-- %"],
    ['&code_fences(&1, &2, "//")', "// %"],
    ['fn file, app -> Uniform.Modifiers.code_fences(file, app, "--") end', "-- %"],
    ['&Uniform.Modifiers.eject_fences(&1, &2, "/\\\\*", "\\\\*/")', "/* % */"],
    ['&eject_fences(&1, &2, "<!--", "-->")', "<!-- % -->"],
  ])("%s applies fences written as %s", async (modifier, comment) => {
    const fenced = (name: string, text: string) => [comment.replace("%", name), text, comment.replace("%", `/${name}`)];
    const lines = [...fenced("uniform:app:tug_boat", "kept"), ...fenced("uniform:mix:oban", "cut"), "last\n"];
    expect(await modified(`modify ~r/note/, ${modifier}`, lines.join("\n"))).toBe("kept\nlast\n");
  });

  test("a file of several megabytes is within the limits", async () => {
    const body = `modify ~r/note/, fn file ->
      file |> String.replace("one", "é") |> String.replace(~r/^é/m, "two") |> String.split("\\n") |> Enum.map_join("\\n", &String.trim/1)
    end`;
    const lines = (start: string, end: string) => `${start} ${"word ".repeat(20)}end${end}`.repeat(30_000);
    expect((await modified(body, lines("one", " \n"))) === lines("two", "\n")).toBe(true);
  });

  test("a result that is no string is an error", async () => {
    expect(await problemOfEjecting(yard("modify ~r/note/, fn _ -> nil end", { [NOTE]: "" }))).toMatchObject({
      message: `expected the new text of ${NOTE} from modify, got nil`,
      at: `${BLUEPRINT}:3`,
    });
  });
});

describe("templates", () => {
  const withTemplate = (text: string, body = "") =>
    yard(`base_files do\ntemplate ".env"\nend\n${body}`, { "templates/.env.eex": text });

  test("see the app, and what the Blueprint defines and imports", async () => {
    const text = '<%= shout(app.name.hyphen) %> <%= reverse("ab") %> <%= depends_on?(app, :mix, :plug) %>';
    const body = "import String, only: [reverse: 1]\ndef shout(text), do: String.upcase(text)";
    expect(await eject(withTemplate(text, body))).toEqual({ ".env": "TUG-BOAT ba false" });
  });

  test.each([
    ["one\n<%= if true do %>\n<%= app.nome %>\n<% end %>", 3, "key :nome not found"],
    ["one\n\n<%= 1 + * %>\n", 3, "syntax error"],
    ["one\n<%= if true do %>\ntwo", 2, "this block is never closed"],
    ["one\n<%= DateTime.utc_now() %>", 2, "DateTime.utc_now/0 is outside the supported subset"],
  ])("the error in %j is on line %i", async (text, line, message) => {
    expect(await problemOfEjecting(withTemplate(text))).toMatchObject({
      message: expect.stringContaining(message),
      at: `templates/.env.eex:${line}`,
    });
  });
});
