import fc from "fast-check";
import { expect, test } from "vitest";
import { ejectApp } from "../../src/eject/eject-app.ts";
import { editsBetween } from "../../src/eject/origins/edits-between.ts";
import { blame } from "../../src/explain/blame.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { editAtAnchor } from "../../src/project/edits.ts";
import { applyEdits } from "../../src/support/edits.ts";
import { splitLines } from "../../src/support/lines.ts";
import { cli } from "../support/cli.ts";
import { type Files, tempFolder, writeFiles } from "../support/files.ts";
import { harborFiles } from "../support/harbor.ts";
import { smallProject } from "../support/project.ts";
import { snapshotOf } from "../support/snapshot.ts";

async function blamed(source: Files, path: string) {
  const project = await loadProject(snapshotOf(source));
  return blame(project, project.app("shop"), path).lines.map(
    ({ path, line, kind, changed_by, text }) => `${kind} ${path}:${line} [${changed_by}] ${text}`,
  );
}

const ROUTER = smallProject(
  'deps: { always: { lib: [my_base] } }\nmodify: { files: lib, insert_after: "do\\n", with: "  plug\\n" }',
  {
    "lib/desk/uniform.yml": "",
    "lib/shop/uniform.yml": "slots:\n  routes: get MyBase",
    "lib/my_base/router.ex":
      "defmodule MyBase do\n  # uniform:app:desk\n  twin\n  # /uniform:app:desk\n  twin\n  # uniform:slot:routes\nend",
  },
);

test("each line leads to its source line, rule or slot", async () => {
  expect(await blamed(ROUTER, "lib/shop/router.ex")).toEqual([
    "source lib/my_base/router.ex:1 [renaming] defmodule Shop do",
    "rule uniform.yml:3 []   plug",
    "source lib/my_base/router.ex:5 []   twin",
    "slot lib/shop/uniform.yml:2 [renaming]   get Shop",
    "source lib/my_base/router.ex:7 [] end",
  ]);
});

test("a rule that edits a line is named beside it, and one that writes back its anchor does not own that", async () => {
  const rules =
    'modify:\n- { files: lib, replace: two, with: \'2\' }\n- { files: lib, replace: "last\\n", with: "last\\nnew\\n" }';
  expect(await blamed(smallProject(rules, { "lib/shop/a": "one two\r\nlast\r\n" }), "lib/shop/a")).toEqual([
    "source lib/shop/a:1 [modify (uniform.yml:3:26)] one 2",
    "source lib/shop/a:2 [] last",
    "rule uniform.yml:4 [] new",
  ]);
});

test("a template's lines lead to the template", async () => {
  const template = "{% if false %}\ngone\n{% endif -%}\nname: {{ app.name.camel }}\nplain\n";
  const source = smallProject("templates: t\nbase_files: [{ template: a.yml }]", { "t/a.yml.liquid": template });
  expect(await blamed(source, "a.yml")).toEqual([
    "template t/a.yml.liquid:4 [template] name: Shop",
    "template t/a.yml.liquid:5 [] plain",
  ]);
});

test.each([
  ["liquid", "{% if false %}\nend\n{% endif -%}\n{% for n in (1..2) -%}\n{{ n }}\nend\n{% endfor -%}\n"],
  ["eex", "<%= if false do %>\nend\n<% end %><%#\n%><%= for n <- 1..2 do\n%><%= n %>\nend\n<% end %>"],
])(
  "the lines of a loop in %s lead to its body, and none to a twin in a branch that is not taken",
  async (ending, text) => {
    const source = smallProject("templates: t\nbase_files: [{ template: a }]", { [`t/a.${ending}`]: text });
    expect((await blamed(source, "a")).map((line) => /:(\d+)/.exec(line)?.[1]).join()).toBe("5,6,5,6");
  },
);

test("a copied file is its own source, and a file that is not text or not there is refused", async () => {
  const source = smallProject("base_files: [{ cp: a, to: b }]", { a: "MyBase\n", "lib/shop/c": "\0\0\x01" });
  expect(await blamed(source, "a")).toEqual(["source a:1 [] MyBase"]);
  await expect(blamed(source, "lib/shop/c")).rejects.toThrow("has no lines to trace");
  await expect(blamed(source, "nothing")).rejects.toThrow("shop gets no file nothing");
});

test.each(["yaml", "elixir"] as const)(
  "in harbor's %s form, a line that no step changed is its source line",
  async (form) => {
    const project = await loadProject(snapshotOf(harborFiles(form)));
    let compared = 0;
    for (const name of ["dock_watch"]) {
      for (const [file, { blob }] of ejectApp(project, project.app(name)).files) {
        if (blob.read().includes(0)) continue;
        const { lines } = blame(project, project.app(name), file);
        expect(lines).toHaveLength(splitLines(blob.read().toString()).length);
        for (const { path, line, kind, changed_by, text } of lines) {
          if (kind === "rule" || changed_by.length > 0) continue;
          expect(project.snapshot.readText(path).split(/\r?\n/)[(line as number) - 1]).toBe(text);
          compared++;
        }
      }
    }
    expect(compared).toBeGreaterThan(100);
  },
);

test("the command prints a table, or JSON", async () => {
  const folder = writeFiles(tempFolder(), ROUTER);
  const { stdout } = await cli(folder, ["blame", "shop", "lib/my_base/router.ex"]);
  expect(stdout.split("\n")[3]).toBe("lib/shop/uniform.yml:2   slot, renaming  4 |   get Shop");
  const { lines } = JSON.parse((await cli(folder, ["blame", "shop", "lib/shop/router.ex", "--json"])).stdout);
  expect(lines.map(({ line }) => line)).toEqual([1, 3, 5, 2, 7]);
});

const text = fc
  .array(fc.constantFrom("a", "b", "ab", " ", "\n", "\r\n", "long line\n"), { maxLength: 30 })
  .map((parts) => parts.join(""));

test("a diff's edits give the new text", () => {
  const property = fc.property(
    text,
    text,
    (before, after) => applyEdits(before, editsBetween(before, after)) === after,
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("a regex rule's edits give what String.replace gives", () => {
  const addition = fc
    .array(fc.constantFrom("$", "1", "2", "0", "&", "`", "'", "<n>", "x"))
    .map((parts) => parts.join(""));
  const anchor = fc.constantFrom(/a/gm, /(a)(b)?/gm, /(?<n>b+)/gm, /^/gm);
  const property = fc.property(text, anchor, addition, (given, anchor, addition) => {
    const plain = given.replaceAll("\r", "");
    const edits = editAtAnchor(plain, { kind: "replace", anchor, addition, expandsGroups: true });
    return applyEdits(plain, edits ?? []) === plain.replace(anchor, addition);
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});
