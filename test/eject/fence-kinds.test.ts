import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { FILE_KINDS, fileKinds } from "../../scripts/file-kinds.ts";
import { eject, smallProject } from "../support/project.ts";

const fenced = (open: string, close = "") =>
  `kept\n  ${open}uniform:app:desk${close}\nDESK ONLY\n  ${open}/uniform:app:desk${close}\n`;

async function ejected(name: string, text: string, app = "shop", more = "") {
  const source = smallProject(`base_files: [{ file: "${name}" }]\n${more}`, {
    "lib/desk/uniform.yml": "",
    [name]: text,
  });
  const { files, warnings } = await eject(source, app);
  expect(warnings).toEqual([]);
  return files[name];
}

test("the table of kinds is current", () => {
  expect(readFileSync(FILE_KINDS, "utf8"), "run: npx tsx scripts/file-kinds.ts").toBe(fileKinds());
});

describe("with no configuration, a fence works", () => {
  const kinds: [string, string, string][] = [
    ["# ", "", ".tool-versions vm.args.eex"],
    ["# ", "", "a.yml a.YAML a.toml Dockerfile Dockerfile.prod web.dockerfile a.sh a.zsh Makefile .gitignore"],
    ["# ", "", ".dockerignore .env.example rel/env.sh.eex a.py a.tf Procfile a.graphql"],
    ["// ", "", "a.js a.mjs a.cjs a.jsx a.ts a.mts a.cts a.tsx a.scss a.less a.vue a.svelte a.jsonc tsconfig.json"],
    ["/* ", " */", "a.css a.scss a.sql a.mjs a.html"],
    ["{/* ", " */}", "a.jsx a.tsx a.js a.mdx"],
    ["-- ", "", "a.sql"],
    ["<!-- ", " -->", "a.html a.htm a.vue a.svelte a.md a.markdown a.svg a.xml a.html.heex a.ex"],
    ["<%!-- ", " --%>", "a.html.heex a.heex a.text.eex a.ex"],
    ["<%# ", " %>", "a.html.eex a.html.leex a.ex"],
    ["REM ", "", "a.bat"],
  ];
  test.each(kinds.flatMap(([open, close, names]) => names.split(" ").map((name) => [name, open, close])))(
    "in %s with %s",
    async (name, open, close) => {
      expect(await ejected(name, fenced(open, close))).toBe("kept\n");
      expect(await ejected(name, fenced(open, close), "desk")).toBe("kept\nDESK ONLY\n");
    },
  );

  test.each([
    ["#!/bin/sh", "# "],
    ["#!/usr/bin/env bash", "# "],
    ["#!/usr/bin/env -S node --no-warnings", "// "],
    ["#!/usr/bin/python3.12", "# "],
    ["#!/opt/unheard-of", "# "],
  ])("in a script that starts with %s", async (first, comment) => {
    expect(await ejected("bin/start", `${first}\n${fenced(comment)}`)).toBe(`${first}\nkept\n`);
  });

  test("in HEEx after markup with quotes, and inside ~H", async () => {
    const markup = `<a href="/">It's home</a>\n`;
    const text = `def nav(assigns) do\n~H"""\n${markup}${fenced("<%!-- ", " --%>")}"""\nend\n`;
    expect(await ejected("nav.ex", text)).toBe(`def nav(assigns) do\n~H"""\n${markup}kept\n"""\nend\n`);
  });
});

describe("in Markdown", () => {
  const fence = fenced("<!-- ", " -->");
  const indented = (prefix: string) => fence.replace(/^(?=.)/gm, prefix);

  test.each([
    ["a fenced code block", `\`\`\`html\n${fence}\`\`\`\n`],
    ["a code block of tildes, with another comment", `~~~\n${fenced("# ")}~~~\n`],
    ["a longer code block around a shorter one", `\`\`\`\`\n\`\`\`\n${fence}\`\`\`\n\`\`\`\`\n`],
    ["an indented code block", `Text\n\n${indented("    ")}`],
    ["a code block in a list", `1. Step\n\n   \`\`\`\n${indented("   ")}   \`\`\`\n`],
    ["a code block in a quotation", `> \`\`\`\n${indented("> ")}> \`\`\`\n`],
    ["inline code", "Open with `<!-- uniform:app:desk -->`\nand later\nclose with `<!-- /uniform:app:desk -->`\n"],
    ["inline code alone on its line", "`# uniform:remove`\n\n``# /uniform:remove``\n"],
  ])("a fence in %s is text", async (_name, text) => {
    expect(await ejected("README.md", text)).toBe(text);
  });

  test.each([
    ["deep in a list", `- a\n  - b\n${indented("    ")}`],
    ["after a code block", `\`\`\`\nx\n\`\`\`\n${fence}`],
    ["after a code block that is never closed", `\`\`\`\n${fence}`],
  ])("a fence %s is applied", async (_name, text) => {
    expect(await ejected("README.md", text)).not.toMatch(/DESK|uniform/);
  });

  test("a comment that is set up for the file counts in its code blocks", async () => {
    const rule = 'fences: [{ files: "*.md", prefix: "#" }]';
    expect(await ejected("README.md", `\`\`\`sh\n${fenced("# ")}\`\`\`\n`, "shop", rule)).toBe("```sh\nkept\n```\n");
  });
});
