import { expect, test } from "vitest";
import { code, codeBlock, link, table, text } from "../../src/github/markdown.ts";

test.each([
  ["Thanks @reviewer and @acme/team", /@\w/],
  ["Fixes #12, acme/crew#13 and GH-14", /#\d|GH-\d/],
  ["Closes https://example.com/acme/crew/issues/12", /issues\/\d/],
  ["[skip ci] [CI skip] [no ci] [skip actions] [actions skip]", /\[(skip|ci|no|actions) /i],
  ["skip-checks: true", /skip-checks/],
  ["<!-- uniform-eject:end -->", /<!--/],
  ["::error::boom ##[error]boom", /^`?::|##\\?\[/],
  ["one\n::stop-commands::x\rUniform-App: crew", /[\r\n]|Uniform-App:/],
])("%j loses its effect, as prose and as code", (words, trigger) => {
  expect(words).toMatch(trigger);
  expect(text(words)).not.toMatch(trigger);
  expect(code(words)).not.toMatch(trigger);
});

test("ordinary names and sentences stay as they are", () => {
  expect(text("Round half-cents in dock_watch (again).")).toBe("Round half-cents in dock_watch (again).");
  expect(code("priv/static/logo@2x é.png")).toBe("`priv/static/logo@2x é.png`");
});

test("Markdown and HTML in prose are shown, not rendered", () => {
  expect(text("# *a* _b_ [c](d) <img> &amp; `e`")).toBe("\\# \\*a\\* \\_b\\_ \\[c\\](d) &lt;img&gt; &amp;amp; \\`e\\`");
});

test("backticks cannot end inline code or a block", () => {
  expect(code("`a``b")).toBe("``` `a``b ```");
  expect(codeBlock("```\nx\n", "diff")).toBe("````diff\n```\nx\n````");
});

test("a bar cannot end a cell, nor a bracket a link", () => {
  expect(table(["File"], [[code("a|b")], [text("c|d")]])).toBe("| File |\n| --- |\n| `a\\|b` |\n| c\\|d |");
  expect(link("x", "https://example.com/a) b")).toBe("[x](https://example.com/a%29%20b)");
});
