import fc from "fast-check";
import { type FileTree, MemoryBlob, MODE } from "../../src/git/blob.ts";

export const APPS = ["front_desk", "shop"];

const LINES = ["", "end", "a = 1", "b = 2", "MyBase.Repo.all()", "use MyBaseWeb", ":my_base", "Shop.Cart", "ANCHOR x"];
const aLine = fc.constantFrom(...LINES);
const aBlock = fc.oneof(
  { weight: 6, arbitrary: aLine },
  { weight: 1, arbitrary: fc.constant("# uniform:slot:extra") },
  {
    weight: 2,
    arbitrary: fc
      .tuple(fc.constantFrom(...APPS), fc.array(aLine, { maxLength: 2 }))
      .map(([app, lines]) => [`# uniform:app:${app}`, `only for ${app}`, ...lines, `# /uniform:app:${app}`].join("\n")),
  },
);
const aText = fc
  .tuple(fc.array(aBlock, { minLength: 2, maxLength: 12 }), fc.constantFrom("\n", "\n", "\r\n"))
  .map(([blocks, end]) => `${blocks.join("\n")}\n`.replaceAll("\n", end));

const RULES = [
  "rename: { mode: careful }",
  'modify: [{ files: "lib/**", replace: ANCHOR, with: "{{ app.name.camel }}", optional: true }]',
  "target_path: [{ from: lib/core/, to: shared/ }]",
  'base_files: [{ template: note.txt }, { cp_r: vendor }, { file: "lib/unused/*" }]',
];
const TEXTS = ["lib/my_base/a.ex", "lib/my_base/web/b.sh", "lib/core/c.ex", "lib/shop/d.ex", "lib/front_desk/e.ex"];

export const aProject = fc
  .tuple(fc.subarray(RULES), fc.array(aText, { minLength: TEXTS.length, maxLength: TEXTS.length }))
  .map(([rules, texts]) => ({
    "uniform.yml": ["name: my_base", "templates: templates", "deps: { always: { lib: [my_base] } }", ...rules].join(
      "\n",
    ),
    "lib/shop/uniform.yml": "lib_deps: [core]\nslots: { extra: filled }",
    "lib/front_desk/uniform.yml": "",
    "lib/my_base/slot.ex": "# uniform:slot:extra\n",
    "lib/unused/u.ex": "unused\n",
    "templates/note.txt.liquid": "{{ app.name.camel }}\nplain\n",
    "vendor/v.js": "MyBase\nv\n",
    ...Object.fromEntries(TEXTS.map((path, index) => [path, texts[index]])),
  }));

const NEW_LINES = [
  "",
  "end",
  "a = 1",
  "fresh",
  "Shop.Repo.one()",
  "FrontDesk.Repo",
  "the shop",
  "ANCHOR",
  "MyBase",
  "# uniform:remove",
];
const KINDS = [
  "insert",
  "insert",
  "replace",
  "replace",
  "append",
  "append",
  "cut",
  "add",
  "delete",
  "move",
  "mode",
  "binary",
] as const;

export const anEdit = fc.noBias(
  fc.record({
    kind: fc.constantFrom(...KINDS),
    file: fc.nat(99),
    other: fc.nat(99),
    at: fc.nat(99),
    length: fc.integer({ min: 1, max: 3 }),
    lines: fc.array(fc.constantFrom(...NEW_LINES), { minLength: 1, maxLength: 2 }),
  }),
);

export function play(start: FileTree, edits: (typeof anEdit extends fc.Arbitrary<infer Edit> ? Edit : never)[]) {
  const files = new Map(start);
  for (const [step, { kind, file, other, at, length, lines }] of edits.entries()) {
    const paths = [...files.keys()];
    const path = paths[file % paths.length];
    const newPath = paths[other % paths.length].replace(/[^/]*$/, `new${step}.ex`);
    const { mode, blob } = files.get(path);
    const write = (to: string, text: string) => files.set(to, { mode, blob: new MemoryBlob(Buffer.from(text)) });
    const old: string[] =
      blob
        .read()
        .toString()
        .match(/.*\r?\n/g) ?? [];
    const [index, added] = [at % (old.length + 1), lines.map((line) => `${line}\n`)];
    const splice = (count: number, put: string[]) => write(path, old.toSpliced(index, count, ...put).join(""));
    if (kind === "insert") splice(0, added);
    else if (kind === "replace") splice(length, added);
    else if (kind === "cut") splice(length, []);
    else if (kind === "append")
      splice(
        length,
        old.slice(index, index + length).map((line) => line.replace(/\r?\n/, " + 1$&")),
      );
    else if (kind === "add") write(newPath, added.join(""));
    else if (kind === "binary") write(path, `\0${step}`);
    else if (kind === "mode") files.set(path, { mode: MODE.executable, blob });
    else if (kind === "move") files.set(newPath, { mode, blob });
    if (kind === "move" || kind === "delete") files.delete(path);
  }
  return files;
}
