/** The manual's references and examples, held against the code. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { createProgram } from "../src/cli/program.ts";
import { blueprintSchema, manifestSchema } from "../src/project/yaml/schema.ts";
import { LIMITS, MEGABYTE } from "../src/support/limits.ts";
import { ROOT } from "./support/cli.ts";

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");
const PAGES = [
  "README.md",
  "SECURITY.md",
  "examples/README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const codeIn = (text: string) => [...text.matchAll(/`([^`]+)`/g)].map(([, code]) => code);

/** The cells of the first table under a heading. */
function tableUnder(page: string, heading: string) {
  const rows = /(?:^\|.*\n)+/m.exec(read(page).split(new RegExp(`^#+ ${heading}\n`, "m"))[1])?.[0] ?? "";
  return rows
    .trim()
    .split("\n")
    .slice(2)
    .map((row) => row.split("|").slice(1, -1));
}

function keysIn(page: string, heading: string) {
  return tableUnder(page, heading)
    .flatMap(([keys]) => codeIn(keys))
    .sort();
}

test("the CLI's page has exactly its commands and their options", () => {
  const actual = Object.fromEntries(
    createProgram().commands.map((command) => [command.name(), command.options.map(({ long }) => long).sort()]),
  );
  const rows = tableUnder("docs/reference/cli.md", "Commands");
  expect(
    Object.fromEntries(rows.map(([usage, , options]) => [codeIn(usage)[0].split(" ")[0], codeIn(options).sort()])),
  ).toEqual(actual);
  expect(
    keysIn("docs/reference/cli.md", "Options")
      .map((option) => option.split(" ")[0])
      .sort(),
  ).toEqual([...new Set(Object.values(actual).flat())].sort());
});

test("the configuration's tables have exactly the keys that are read", () => {
  const [blueprint, manifest] = ["uniform", "manifest"].map((name) => JSON.parse(read(`schemas/${name}.schema.json`)));
  const inner = (schema) =>
    schema.properties ??
    inner(
      blueprint.definitions[schema.$ref?.split("/").at(-1)] ??
        (schema.anyOf ?? schema.allOf)?.[0] ??
        schema.items ??
        schema.additionalProperties,
    );
  const keysOf = (schema, ...path: string[]) =>
    Object.keys(inner(path.reduce((parent, key) => inner(parent)[key], schema))).sort();
  const page = "docs/reference/configuration.md";
  expect(keysIn(page, "Blueprint")).toEqual(
    [...keysOf(blueprint), ...keysOf(blueprint, "deps").map((key) => `deps.${key}`)].sort(),
  );
  expect(keysIn(page, "Manifest")).toEqual(keysOf(manifest));
  expect(keysIn(page, "Libs")).toEqual(keysOf(blueprint, "deps", "lib"));
  expect(keysIn(page, "File rules")).toEqual(keysOf(blueprint, "base_files"));
  expect(keysIn(page, "Edits")).toEqual(keysOf(blueprint, "modify"));
  expect(keysIn(page, "Target")).toEqual(keysOf(blueprint, "target"));
  expect(keysIn(page, "Settings")).toEqual(keysOf(blueprint, "settings"));
});

test("every configuration in the manual is valid", () => {
  const examples = PAGES.flatMap((page) => [
    ...read(page).matchAll(/```yaml\n# (lib\/\w+\/)?uniform\.yml\n(.*?)```/gs),
  ]);
  expect(examples.length).toBeGreaterThan(5);
  for (const [, isManifest, text] of examples)
    expect((isManifest ? manifestSchema : blueprintSchema).safeParse(parse(text)).error, text).toBeUndefined();
});

test("the limits are those of the code", () => {
  const units = { MB: MEGABYTE, minutes: 60 };
  const stated = tableUnder("docs/reference/limits.md", "Limits").map(([, limit]) => {
    const [amount, unit] = limit.trim().replaceAll(",", "").split(" ");
    return Number(amount) * (units[unit] ?? 1);
  });
  expect(stated.sort()).toEqual(Object.values(LIMITS).sort());
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const prose = read(page).replace(/^(`{3,}).*?^\1$/gms, "");
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(ROOT, target))) return true;
    const headings = anchor ? [...read(target).matchAll(/^#+ (.*)/gm)] : [];
    return (
      anchor &&
      !headings.some(
        ([, title]) =>
          title
            .toLowerCase()
            .replace(/[^\w -]/g, "")
            .replaceAll(" ", "-") === anchor,
      )
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README's table has every page", () => {
  for (const page of PAGES.filter((path) => path.startsWith("docs/")))
    expect(read("README.md")).toContain(`](${page})`);
});

test("imports point one way, as the architecture's table has it", () => {
  const layers = tableUnder("docs/maintainers/architecture.md", "Architecture").map(([folders]) =>
    codeIn(folders).map((folder) => folder.slice(0, -1)),
  );
  const source = join(ROOT, "src");
  expect(layers.flat().sort()).toEqual(readdirSync(source).sort());
  const rank = (folder: string) => layers.findIndex((layer) => layer.includes(folder));
  const files = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".ts"));
  const backwards = files.flatMap((file) =>
    [...read(`src/${file}`).matchAll(/(?:from |import\()"(\.[^"]+\.ts)"/g)].flatMap(([, path]) => {
      const [from, to] = [file, relative(source, resolve(source, dirname(file), path))].map(
        (name) => name.split("/")[0],
      );
      return from === to || rank(to) < rank(from) ? [] : `${file} imports ${path}`;
    }),
  );
  expect(backwards).toEqual([]);
});
