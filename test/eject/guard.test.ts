import { describe, expect, test } from "vitest";
import { checkProject } from "../../src/check/check-project.ts";
import { withFinishedTree } from "../../src/eject/finished-tree.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { LIMITS } from "../../src/support/limits.ts";
import type { FileSpec, Files } from "../support/files.ts";
import { eject, ejectionError, smallProject } from "../support/project.ts";
import { snapshotOf } from "../support/snapshot.ts";

const fenced = (open = "# ", close = "", fence = "uniform:app:desk") =>
  `kept\n${open}${fence}${close}\nDESK ONLY\n${open}/${fence}${close}\n`;

function shared(name: string, content: FileSpec, { rule = "file", more = "", files = {} as Files } = {}) {
  const others = { "lib/desk/uniform.yml": "", "lib/money/a": "", [name]: content, ...files };
  return smallProject(`base_files: [{ ${rule}: ${rule === "cp_r" ? name.split("/")[0] : name} }]\n${more}`, others);
}

const utf32 = (text: string) => Buffer.from([...text].flatMap((letter) => [letter.charCodeAt(0), 0, 0, 0]));

describe("an app is refused for a fence that was not applied", () => {
  test.each<[string, string, FileSpec]>([
    ["an unknown kind of file", "a.xyz", fenced()],
    ["an unknown comment", "a.xyz", fenced("(* ", " *)")],
    ["a comment that is a word", "a.xyz", fenced("dnl ")],
    ["a comment that is a quote", "a.xyz", fenced("' ")],
    ["no space after the comment", "a.xyz", fenced("//")],
    ["no comment at all", "a.txt", fenced("")],
    ["the wrong comment for the kind", "a.yml", fenced("// ")],
    ["a heading in Markdown", "a.md", fenced()],
    ["the middle of a long comment", "a.js", fenced(" * ")],
    ["JSON's stand-in for a comment", "a.json", fenced('"//": "', '",')],
    ["a notebook", "a.ipynb", fenced('"# ', '\\n",')],
    ["a source map", "a.js.map", `{\n"sourcesContent": [${JSON.stringify(fenced("// "))}]}`],
    ["a space in it", "a.xyz", fenced("# ", "", "uniform: app:desk")],
    ["capitals", "a.xyz", fenced("# ", "", "UNIFORM:APP:DESK")],
    ["swapped letters", "a.xyz", fenced("# ", "", "unifrom:app:desk")],
    ["wide colons", "a.xyz", fenced("# ", "", "uniform：app：desk")],
    ["this tool's name", "a.yml", fenced("# ", "", "uniform-eject:app:desk")],
    ["this tool's name, in an unknown kind", "a.xyz", fenced("# ", "", "uniform-eject:remove")],
    ["half of this tool's name", "a.yml", fenced("# ", "", "eject:app:desk")],
    ["two slips", "a.yml", fenced("# ", "", "unifrom: app: desk")],
    ["semicolons", "a.yml", fenced("# ", "", "uniform;app;desk")],
    ["an invisible space", "a.yml", fenced("# ", "", "uniform\u200b:app:desk")],
    ["words for its ends", "a.yml", "kept\n# BEGIN uniform:app:desk\nx\n# END uniform:app:desk\n"],
    ["apostrophes on both sides", "a.html", "kept\nIt's <!-- uniform:remove -->x<!-- /uniform:remove --> isn't it\n"],
    ["both ends in one string", "a.js", 'kept\nhtml("<!-- uniform:remove -->x<!-- /uniform:remove --> y")\n'],
    ["no kind", "a.xyz", fenced("# ", "", "uniform:desk")],
    ["a lib that the app lacks", "a.xyz", fenced("# ", "", "uniform:lib:money")],
    ["no closing line", "a.xyz", "kept\n# uniform:app:desk\n"],
    ["no opening line", "a.xyz", "kept\n# /uniform:app:desk\n"],
    ["code before it", "a.xyz", "kept\nrun # uniform:app:desk\n"],
    ["words after it", "a.xyz", "kept\n# uniform:app:desk only\n"],
    ["both ends on one line", "a.js", "kept\na /* uniform:app:desk */ b /* /uniform:app:desk */ c\n"],
    ["markup with quotes around it", "a.html", "kept\nIt's <!-- uniform:remove -->Ann's<!-- /uniform:remove --> own\n"],
    ["UTF-16", "a.xyz", Buffer.from(`\uFEFF${fenced()}`, "utf16le")],
    ["UTF-16 that starts with no Latin letter", "a.yml", Buffer.from(`日本${fenced()}`, "utf16le")],
    ["UTF-32", "a.yml", utf32(fenced())],
    ["a NUL", "a.js", `\0${fenced("// ")}`],
  ])("%s", async (_name, name, content) => {
    expect(await ejectionError(shared(name, content))).toMatch(new RegExp(`^${name}:2:.*\\n[^]*hint: `));
  });

  test.each(["cp", "cp_r"])("under %s, with the rule to change", async (rule) => {
    const error = await ejectionError(shared("assets/a.js", fenced("// "), { rule }));
    expect(error).toMatch(/^assets\/a.js:2: the fence uniform:app:desk is not applied.*`file`.*uniform.yml:2/s);
  });

  test("in a text that is too large to transform", async () => {
    const lines = LIMITS.textBytes / 1024 + 1;
    const source = shared("dump.sql", `${"x".repeat(1023)}\n`.repeat(lines) + fenced("-- "), { rule: "cp" });
    expect(await ejectionError(source)).toContain(`dump.sql:${lines + 2}: `);
  });

  test("in a slot's text or a rule's, at the place where that is written", async () => {
    const source = shared("a.xyz", "x\n", { more: `modify: { files: a.xyz, append: ${JSON.stringify(fenced())} }` });
    expect(await ejectionError(source)).toMatch(/^uniform.yml:3:/);
  });

  test("at the author's line, though a rule has moved it", async () => {
    const source = shared("a.xyz", fenced(), { more: 'modify: { files: a.xyz, prepend: "1\\n2\\n" }' });
    expect(await ejectionError(source)).toMatch(/^a.xyz:2:/);
  });

  test.each([
    ["eject_with", "eject_with: 'cp a.xyz \"$UNIFORM_DESTINATION\"'", "eject_with command left it in"],
    ["after_eject", "after_eject: \"echo '# uniform:app:desk' > new.xyz\"", "after_eject command wrote it"],
  ])("in what %s gives", async (_name, blueprint, cause) => {
    const project = await loadProject(snapshotOf(smallProject(blueprint, { "a.xyz": fenced() })));
    await expect(withFinishedTree(project, project.app("shop"), async () => undefined)).rejects.toThrow(cause);
  });
});

describe("a fence that is erased while its block stays", () => {
  const modified = (rule: string, name = "a.exs") =>
    shared(name, fenced(), { more: `modify: { files: ${name}, ${rule} }` });

  test.each([
    ["remove: { regex: '^#.*\\n' }", "a.exs"],
    ["remove: { regex: '^#.*\\n' }", "a.xyz"],
    ["replace: uniform, with: other", "a.exs"],
    ["replace: desk, with: shop", "a.exs"],
    ["replace: { regex: '#.*|\\n' }, with: ' '", "a.exs"],
  ])("by %s in %s refuses the app", async (rule, name) => {
    const error = await ejectionError(modified(rule, name));
    expect(error).toMatch(
      new RegExp(`^${name}:2:1: modify \\(uniform.yml:3:\\d+\\) erases the fence uniform:app:desk`),
    );
  });

  test("is no fault for the app that gets the block", async () => {
    expect((await eject(modified("remove: { regex: '^#.*\\n' }"), "desk")).files["a.exs"]).toBe("kept\nDESK ONLY\n");
  });

  test("a rule may take out the fence with its block", async () => {
    expect((await eject(modified("remove: { regex: '^#[^]*' }"))).files["a.exs"]).toBe("kept\n");
  });

  test.each([
    ["a.yml.liquid", fenced("{% # ", " %}")],
    ["a.yml.liquid", fenced("{% comment %}", "{% endcomment %}")],
    ["a.yml.eex", fenced("<%# ", " %>")],
  ])("in a comment of the template %s refuses the app", async (template, text) => {
    const source = shared("a.yml", "", { rule: "template", more: "templates: t", files: { [`t/${template}`]: text } });
    expect(await ejectionError(source)).toContain(`t/${template}:2:1: the fence uniform:app:desk is in a comment`);
  });
});

describe("an app is not refused", () => {
  test("for a fence that hides nothing from it, though it gets a warning", async () => {
    const { files, warnings } = await eject(shared("a.xyz", fenced()), "desk");
    expect([files["a.xyz"], warnings]).toEqual([fenced(), [expect.stringMatching(/^a.xyz:2:.*is not applied/)]]);
  });

  test("for one whose lib it has, though renaming changes the name", async () => {
    const files = { "lib/my_base_web/a": "", "lib/shop/uniform.yml": "lib_deps: [my_base_web]" };
    const { warnings } = await eject(shared("a.xyz", fenced("# ", "", "uniform:lib:my_base_web"), { files }));
    expect(warnings).toHaveLength(1);
  });

  test("for uniform:remove under cp, unless the project is strict", async () => {
    const text = fenced("// ", "", "uniform:remove");
    const { files, warnings, project } = await eject(shared("a.js", text, { rule: "cp" }));
    expect([files["a.js"], warnings]).toEqual([text, []]);
    expect(await checkProject(project, ["shop"])).toMatchObject([
      { severity: "warning", problem: { message: expect.stringContaining("its block reaches every app") } },
    ]);
    expect(await ejectionError(shared("a.js", text, { rule: "cp", more: "strict: true" }))).toMatch(/^a.js:2: /);
  });

  test("for an exempt file, whose well-formed fences still work", async () => {
    const more = "fence_guard_except: [a.*]";
    expect((await eject(shared("a.xyz", fenced(), { more }))).files["a.xyz"]).toBe(fenced());
    expect((await eject(shared("a.js", fenced(), { more, rule: "cp" }))).files["a.js"]).toBe(fenced());
    const { files, warnings } = await eject(shared("a.yml", `# Uniform:remove\n${fenced()}`, { more }));
    expect([files["a.yml"], warnings]).toEqual(["# Uniform:remove\nkept\n", []]);
  });

  test.each([
    "uniform vec4 color; // uniform: the tint\n",
    "const material = { uniform:value };\n",
    '"scripts": { "uniform:app:build": "x" }\n',
    'assert output =~ "# uniform:remove"\nx\nrefute output =~ "uniform"\n',
    "# A block starts with uniform:remove and ends with /uniform:remove.\n",
    "See https://example.com/uniform/app/desk and lib/uniform/app.ex\n",
    "import Uniform.App\n:rand.uniform(10)\nconfig :uniform, :app, x\n",
    "- /uniform/templates\n",
    "# uniform-eject: app list\n# eject: remove\nrun: npm run eject:app:shop\nuses: org/uniform-eject@v1\n",
  ])("for %j", async (text) => {
    const { files, warnings } = await eject(shared("a.xyz", text));
    expect([files["a.xyz"], warnings]).toEqual([text, []]);
  });
});
