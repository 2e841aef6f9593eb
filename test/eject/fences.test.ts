import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fenceEdits } from "../../src/eject/fences/apply-fences.ts";
import { readMarker } from "../../src/eject/fences/markers.ts";
import { sightingsIn } from "../../src/eject/fences/sightings.ts";
import { allowsBlankBetween } from "../../src/elixir/load/blank-lines.ts";
import { applyEdits } from "../../src/support/edits.ts";
import { splitLines } from "../../src/support/lines.ts";
import { UserError } from "../../src/support/problem.ts";
import type { FileSpec } from "../support/files.ts";
import { eject, ejectionError, smallProject } from "../support/project.ts";

const FENCES = 'fences: [{ files: "**/*.html", prefix: "<!--", suffix: "-->" }]';

function projectWith(name: string, content: FileSpec, blueprint = FENCES) {
  const others = {
    "lib/shop/uniform.yml": "lib_deps: [used]",
    "lib/used/a": "",
    "lib/unused/a": "",
    "lib/blog/uniform.yml": "",
  };
  return smallProject(blueprint, { ...others, [`lib/shop/${name}`]: content });
}

async function fenced(name: string, content: FileSpec) {
  return (await eject(projectWith(name, content))).files[`lib/shop/${name}`];
}

const block = (fence: string, body: string, comment = "#") =>
  `${comment} uniform:${fence}\n${body}${comment} /uniform:${fence}\n`;
const cut = block("remove", "gone\n");

describe("which blocks stay", () => {
  test.each([
    ["lib:used", "x\n"],
    ["lib:unused", ""],
    ["app:shop", "x\n"],
    ["app:blog", ""],
    ["remove", ""],
    ["deps", "x\n"],
  ])("uniform:%s", async (fence, expected) => {
    expect(await fenced("a.ex", block(fence, "x\n"))).toBe(expected);
    expect(await fenced("a.tsx", block(fence, "x\n", "//"))).toBe(expected);
  });

  test("fences nest, and a block inside one that goes goes too", async () => {
    const text = block("lib:used", `a\n${block("app:blog", `b\n${block("lib:used", "c\n")}`)}d\n`);
    expect(await fenced("a.ex", text)).toBe("a\nd\n");
  });

  test("a configured comment may have a suffix", async () => {
    expect(await fenced("a.html", "a\n  <!--uniform:app:blog-->\nb\n<!-- /uniform:app:blog -->\nc")).toBe("a\nc");
  });

  test("an unknown app is a warning, and its block goes", async () => {
    const { files, warnings } = await eject(projectWith("a.ex", block("app:shpo", "x\n")));
    expect(files["lib/shop/a.ex"]).toBe("");
    expect(warnings).toEqual([expect.stringMatching(/^lib\/shop\/a.ex:1:1: .*unknown app[\s\S]*did you mean "shop"/)]);
  });

  test.each([
    "# Uniform: remove this later\n",
    "# uniform: the tool that we use\n",
    '@fence "# uniform:remove"\n',
    "# see the uniform:remove fence\n",
    "# mix:app:start runs first\n",
    "# uniform app layout\n",
    "# /uniform/templates holds them\n",
  ])("%j is no fence", async (text) => {
    const { files, warnings } = await eject(projectWith("a.ex", text));
    expect([files["lib/shop/a.ex"], warnings]).toEqual([text, []]);
  });
});

describe("a broken fence is an error at its line", () => {
  test.each([
    ["a\n# uniform:app:blog\n", "a.ex:2:1: the fence uniform:app:blog is never closed"],
    ["# /uniform:remove\n", "a.ex:1:1: /uniform:remove closes a fence that was never opened"],
    [
      "# uniform:remove\n# uniform:app:blog\n  # /uniform:remove\n",
      "a.ex:3:3: /uniform:remove does not close the open fence, uniform:app:blog on line 2",
    ],
    [block("libs:used", ""), 'did you mean "uniform:lib:used"'],
    [block("lib: used", ""), 'did you mean "uniform:lib:used"'],
    [block("lib", ""), "misspelt"],
    [block("remove:blog", ""), "misspelt"],
    ["# unifrom:app:blog\n", 'did you mean "uniform:app:blog"'],
    ["# Uniform:remove\n", 'did you mean "uniform:remove"'],
    ["# UNIFORM:REMOVE\n", 'did you mean "uniform:remove"'],
    ["# Uniform:App:blog\n", 'did you mean "uniform:app:blog"'],
    ...[
      "uniform::app:blog",
      "uniform-app:blog",
      "uniform_app:blog",
      "uniform app blog",
      "uniform.app.blog",
      "uniform: apps: blog",
    ].map((fence) => [`# ${fence}\nx\n# /${fence}\n`, 'uniform:app:blog"?']),
    ["## uniform:remove\n", "misspelt"],
    ["# uniform:remove\n# \\uniform:remove\n", 'did you mean "/uniform:remove"'],
    ["# uniform:app:blog only\n", "alone on its line"],
    ["run() # uniform:remove\n", "alone on its line"],
    [block("remove", block("lib:usd", "")), 'a.ex:2:1: unknown lib dep "usd"'],
    [block("mix:oban", ""), 'unknown Mix dep "oban"'],
  ])("%j", async (text, expected) => {
    expect(await ejectionError(projectWith("a.ex", text))).toContain(expected);
  });

  test("all of a file's errors come at once, and each slip gives one", async () => {
    const text = `${block("libs:used", "")}${block("lib:usd", "")}# /uniform:remove\n# uniform:app:blog\n`;
    const places = (await ejectionError(projectWith("a.ex", text))).match(/a\.ex:\d+/g);
    expect(places).toEqual([1, 2, 3, 5, 6].map((line) => `a.ex:${line}`));
  });

  test("a closing fence with another name is not taken for appended text", async () => {
    const source = projectWith(
      "a.ex",
      "# uniform:app:blog\n# /uniform:app:blogs\n",
      "modify: { files: lib, append: x }",
    );
    expect(await ejectionError(source)).toContain("a.ex:2:1: /uniform:app:blogs does not close");
  });

  test("the line is the author's, though modify has moved it", async () => {
    const source = projectWith("a.ex", "# uniform:remove\n", 'modify: { files: "**/*.ex", prepend: "one\\ntwo\\n" }');
    expect(await ejectionError(source)).toContain("a.ex:1:1:");
  });
});

describe("text that a rule appends to a closing fence is kept", () => {
  test.each([
    ["a.ex", "# uniform:app:blog\nx\n# /uniform:app:blog", "added", "added"],
    ["a.ex", "# uniform:app:shop\nx\n# /uniform:app:shop", "added", "x\nadded"],
    ["a.yml", "# uniform:remove\nx\n# /uniform:remove", " more", " more"],
    ["a.css", "/* uniform:remove */\nx\n/* /uniform:remove */", "p {}", "p {}"],
  ])("%s: %j", async (name, text, added, expected) => {
    const { files } = await eject(projectWith(name, text, `modify: { files: lib, append: "${added}" }`));
    expect(files[`lib/shop/${name}`]).toBe(expected);
  });
});

describe("blank lines around a cut", () => {
  test.each([
    [`a\n\n${cut}\nb\n`, "a\n\nb\n"],
    [`a\n${cut}\n${cut}\nb\n`, "a\n\nb\n"],
    [`${cut}\na\n\n${cut}`, "a\n"],
    [`if a do\n${cut}\n  b\n\n${cut}else\n${cut}\n  c\nend\n`, "if a do\n  b\nelse\n  c\nend\n"],
    [`[\n${cut}\n  b,\n\n${cut}]\n`, "[\n  b,\n]\n"],
    [`x ->\n${cut}\n  y\n`, "x ->\n  y\n"],
    [`# what to do\n${cut}\nendpoint()\n`, "# what to do\n\nendpoint()\n"],
    [`a\n\n\nb\n${cut}`, "a\n\n\nb\n"],
  ])("%j", async (text, expected) => {
    expect(await fenced("a.ex", text)).toBe(expected);
  });

  test("other languages keep theirs", async () => {
    expect(await fenced("a.js", `a\n\n${block("remove", "", "//")}\nb\n`)).toBe("a\n\n\nb\n");
  });
});

describe("sources as editors save them", () => {
  const before =
    "\t# uniform:remove\nx\n\t# /uniform:remove\né = :my_base\n\n# uniform:app:blog\ny\n# /uniform:app:blog";
  const after = "é = :shop\n";

  test.each<[string, (text: string) => Buffer]>([
    ["UTF-8 with a byte-order mark", (text) => Buffer.from(`\uFEFF${text}`)],
    ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["CR", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
    ["UTF-16 LE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16 BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    ["UTF-16 LE without a mark", (text) => Buffer.from(text, "utf16le")],
    ["UTF-16 BE without a mark", (text) => Buffer.from(text, "utf16le").swap16()],
    ["Latin-1", (text) => Buffer.from(text, "latin1")],
  ])("%s comes out byte for byte, apart from our edits", async (_name, save) => {
    expect(Buffer.from((await fenced("a.ex", save(before))) as string | Buffer)).toEqual(save(after));
  });

  test("a binary file passes unchanged", async () => {
    const bytes = Buffer.from("\x89\0\nmy_base", "latin1");
    expect(await fenced("a.ex", bytes)).toEqual(bytes);
  });

  test("a rule cannot add a character to a file whose code page is unknown", async () => {
    const source = projectWith("a.ex", Buffer.from("é", "latin1"), "modify: { files: '**/*.ex', append: ü }");
    expect(await ejectionError(source)).toContain('adds "ü" to this file, which is not UTF-8');
  });
});

describe("on any input", () => {
  const run = (text: string, isElixir: boolean) =>
    applyEdits(
      text,
      fenceEdits(text, {
        read: (line) => readMarker(line, [{ prefix: "#" }]),
        allowsBlank: isElixir ? allowsBlankBetween : undefined,
        keepsBlock: ({ name }) => name === "kept",
        slotTexts: () => [],
        locate: () => ({ path: "a.ex" }),
      }),
    );

  test("the parser gives some of the lines in order, or one of our errors", () => {
    const part = fc.constantFrom(
      "#",
      " ",
      "/",
      "uniform",
      ":",
      "app",
      "remove",
      "slot",
      "kept",
      "\n",
      "\r\n",
      "\t",
      "do",
      "# uniform:remove\n",
      "# /uniform:remove\n",
    );
    const property = fc.property(
      fc.array(fc.oneof(part, fc.string({ unit: "binary", maxLength: 2 })), { maxLength: 40, size: "max" }),
      fc.boolean(),
      (parts, isElixir) => {
        const lines = splitLines(parts.join(""));
        try {
          let rest = run(lines.join(""), isElixir);
          for (const line of lines) if (rest.startsWith(line)) rest = rest.slice(line.length);
          expect(rest.trim()).toBe("");
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test("of well-nested blocks exactly those stay whose fences all hold", () => {
    const { source } = fc.letrec<{ source: [string, string]; piece: [string, string] }>((tie) => ({
      source: fc
        .array(tie("piece"), { maxLength: 4 })
        .map((pieces) => [0, 1].map((side) => pieces.map((piece) => piece[side]).join("")) as [string, string]),
      piece: fc.oneof(
        { maxDepth: 4 },
        fc.nat(99).map((line): [string, string] => [`${line}\n`, `${line}\n`]),
        fc
          .tuple(fc.constantFrom("app:kept", "lib:other", "remove"), tie("source"))
          .map(([fence, [text, kept]]): [string, string] => [block(fence, text), fence === "app:kept" ? kept : ""]),
      ),
    }));
    fc.assert(
      fc.property(source, ([text, kept]) => run(text, true) === kept),
      { seed: 2, numRuns: 500 },
    );
  });

  test("a very long line does not stall the parser", () => {
    const line = `#${" ".repeat(200_000)}x uniform:${"#".repeat(200_000)}${" ".repeat(200_000)}y\n`;
    expect(run(line, true)).toBe(line);
    expect(sightingsIn([line, "uniform: ".repeat(50_000)])).toEqual([]);
  });
});
