import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { YamlDocument } from "../src/project/yaml/document.ts";
import { blueprintSchema, manifestSchema } from "../src/project/yaml/schema.ts";
import { ROOT, run } from "./support/cli.ts";
import { readFiles, tempFolder } from "./support/files.ts";
import { harborFiles } from "./support/harbor.ts";

const committed = (name) => JSON.parse(readFileSync(`${ROOT}schemas/${name}.schema.json`, "utf8"));

/** Editors parse YAML in their own way, so each side gets the text. */
function judge(name, validator) {
  const validate = new Ajv({ allowUnionTypes: true }).compile(committed(name));
  return (text) => ({
    schema: validate(parse(text)),
    validator: validator.safeParse(new YamlDocument("uniform.yml", text).data).success,
  });
}

const judges = { uniform: judge("uniform", blueprintSchema), manifest: judge("manifest", manifestSchema) };

const SAMPLES = {
  manifest: {
    good: [
      "",
      "# only a comment",
      "lib_deps: money",
      "lib_deps: [':money', 2048]",
      "lib_deps:\nmix_deps:\nextra:\ntarget:\nfiles:\nmodify:\nslots:\nuse:",
      "extra: {a: null, b: [1, {c: true}]}",
      "slots: {routes: null, fields: text}",
      "files: {file: a, chmod: 755}",
      "files: [{file: a, chmod: '0755'}, {cp: b, chmod: 0o644}, {cp: c, chmod: 0600}]",
      "files: {file: a, to: b, original: 1234567}",
      "files: {file: a, to: b, original: abcdef0, match_dot: Yes, when: true}",
      "modify: {files: a, replace: {regex: x}, with: ''}",
      "modify: [{files: [a], remove: 1, optional: 'true', with: }]",
      "target: {repository: null, labels: one, draft: off, auto_merge: no}",
      "target: {auto_merge: squash}",
    ],
    bad: [
      "[]",
      "text",
      "lib_dep: money",
      "lib_dep:",
      "lib_deps: ''",
      "lib_deps: [null]",
      "lib_deps: [[money]]",
      "extra: [a]",
      "slots: {routes: [a]}",
      "files: a",
      "files: {file: a, chmod: rwx}",
      "files: {file: a, chmod: 7777}",
      "files: {file: a, chmod: true}",
      "files: {file: a, original: main}",
      "files: {file: a, match_dot: maybe}",
      "modify: {remove: a}",
      "modify: {files: , remove: a}",
      "modify: [null]",
      "modify: {files: a, remove: {regexp: a}}",
      "target: {auto_merge: true}",
      "target: {auto_merge: yes}",
      "base_files: []",
    ],
  },
  uniform: {
    good: [
      "",
      "name: my_base\npreserve: .github\nafter_eject: mix format",
      "deps:\n  always:\n  lib:\n    money:\n  mix:\n    oban: {mix_deps: postgrex}",
      "settings: {a: , b: {type: , one_of: x}, c: {type: list, default: [1], one_of: [[1]], required: on}}",
      "profiles: {eu: , heroku: {extra: {host: heroku}}}",
      "target_path: {from: a, to: ''}",
      "fences: {files: '*.sql', prefix: '--'}",
    ],
    bad: [
      "lib_deps: []",
      "preserve: ['!a']",
      "deps: {lib: [money]}",
      "deps: {lib: {money: {onyl: a}}}",
      "settings: {a: {type: text}}",
      "profiles: {eu: {use: other}}",
      "target_path: {from: a}",
      "fences: {files: a, prefix: ''}",
    ],
  },
};

test("the committed schemas are what `npx tsx scripts/schemas.ts` writes", async () => {
  const folder = tempFolder();
  const { code } = await run(process.execPath, ["--import", "tsx", "scripts/schemas.ts", folder], ROOT);
  expect(code).toBe(0);
  expect(readFiles(`${ROOT}schemas`)).toEqual(readFiles(folder));
});

describe.each(Object.keys(SAMPLES))("the %s schema", (name) => {
  test.each(SAMPLES[name].good)("and the validator accept %j", (text) => {
    expect(judges[name](text)).toEqual({ schema: true, validator: true });
  });

  test.each(SAMPLES[name].bad)("and the validator refuse %j", (text) => {
    expect(judges[name](text)).toEqual({ schema: false, validator: false });
  });

  test("describes every key", () => {
    const descriptions = new Map();
    JSON.stringify(committed(name), (key, value) => {
      if (key === "properties")
        for (const [property, schema] of Object.entries(value)) descriptions.set(schema, property);
      return value;
    });
    expect(descriptions.size).toBeGreaterThan(20);
    expect([...descriptions].filter(([schema]) => !schema.description)).toEqual([]);
  });
});

test("the schemas accept harbor and the example", () => {
  const files = [harborFiles(), readFiles(`${ROOT}examples/market`)]
    .flatMap(Object.entries)
    .filter(([path]) => path.endsWith("uniform.yml"));
  expect(files.length).toBeGreaterThan(5);
  for (const [path, text] of files) {
    expect(judges[path === "uniform.yml" ? "uniform" : "manifest"](text).schema, path).toBe(true);
  }
});
