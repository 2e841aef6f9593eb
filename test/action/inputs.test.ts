import fc from "fast-check";
import { expect, test } from "vitest";
import { readInputs } from "../../src/action/inputs.ts";
import { buildMatrix } from "../../src/action/matrix.ts";

const inputs = (given: Record<string, string>) => readInputs((name) => given[name] ?? "");

test.each(["a,b", "a b", "a,\nb,\n", '["a","b"]', "a, b, a"])("%j names two apps", (apps) => {
  expect(inputs({ apps }).apps).toEqual(["a", "b"]);
});

test("an empty JSON list names no app", () => {
  expect(inputs({ apps: "[]" }).apps).toEqual([]);
});

test.each([
  ["mode", "dryrun", 'did you mean "dry-run"?'],
  ["shards", "257", "from 1 to 256"],
  ["concurrency", "0", "from 1 up"],
  ["concurrency", "2.5", "whole number"],
  ["allow-rollback", "yes", "true, false"],
])("%s cannot be %j", (name, value, hint) => {
  const problem = { message: expect.stringContaining(`"${name}"`), hint: expect.stringContaining(hint) };
  expect(() => inputs({ [name]: value })).toThrow(expect.objectContaining({ problem }));
});

test("a matrix gives each app to one job, in even shares that the apps input reads back", () => {
  const names = fc.uniqueArray(
    fc.oneof(fc.constantFrom("all", "auto", "affected"), fc.stringMatching(/^[a-z][a-z_]*$/)),
  );
  const property = fc.property(names, fc.integer({ min: 1, max: 12 }), (apps, shards) => {
    const shares = buildMatrix(apps, shards).include.map((entry) => inputs(entry).apps);
    const sizes = shares.map(({ length }) => length);
    expect(shares.every(Array.isArray)).toBe(true);
    expect(shares.flat().sort()).toEqual([...apps].sort());
    expect(shares).toHaveLength(Math.min(shards, apps.length));
    expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
  });
  fc.assert(property, { seed: 1 });
});
