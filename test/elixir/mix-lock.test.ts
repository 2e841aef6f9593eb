import { describe, expect, test } from "vitest";
import { mixExs, prune, withDeps } from "./mix-project.ts";

const PROJECT = withDeps('{:a, "1"},', '{:b, "1", only: :dev}');

const child = (app, { optional = false, hex = app } = {}) => `{:${app}, "1", [hex: :${hex}, optional: ${optional}]}`;
const hex = (app, ...children) =>
  `"${app}": {:hex, :${app}, "1", "hash", [:mix], [${children.join(", ")}], "hexpm", "hash"}`;
const git = (app) => `"${app}": {:git, "https://example.com/${app}.git", "sha", []}`;
const lockOf = (...entries) => `%{\n${entries.map((entry) => `  ${entry},\n`).join("")}}\n`;

test("a dep keeps what it requires, to any depth and round a cycle, and not what is optional or stale", () => {
  const needed = [hex("a", child("x"), child("b", { optional: true })), hex("x", child("y")), hex("y", child("x"))];
  const lock = lockOf(...needed, hex("b", child("z")), hex("stale"), hex("z"));
  expect(prune(PROJECT, ["a"], { lock })).toMatchObject({ lock: lockOf(...needed), warnings: [] });
});

test("a dep for one environment is locked like any other", () => {
  expect(prune(PROJECT, ["b"], { lock: lockOf(hex("a"), hex("b")) }).lock).toBe(lockOf(hex("b")));
});

test("a child goes by its app's name and not its package's", () => {
  const needed = [hex("a", child("app", { hex: "package" })), hex("app")];
  expect(prune(PROJECT, ["a"], { lock: lockOf(...needed, hex("package")) }).lock).toBe(lockOf(...needed));
});

test("an old file keeps its form", () => {
  const [a, b] = ["a", "b"].map((app) => `"${app}": {:hex, :${app}, "1", "hash", [:mix], []}`);
  const lock = `%{${a},\n  ${b}}\n`;
  expect(prune(PROJECT, ["a"], { lock }).lock).toBe(`%{${a}}\n`);
  expect(prune(PROJECT, ["b"], { lock }).lock).toBe(`%{${b}}\n`);
});

test("CRLF and arrows are kept", () => {
  const restyle = (lock) => lock.replaceAll("\n", "\r\n").replaceAll('": {', '" => {');
  expect(prune(PROJECT, ["a"], { lock: restyle(lockOf(hex("a"), hex("b"))) }).lock).toBe(restyle(lockOf(hex("a"))));
});

test("an app without deps gets an empty map", () => {
  expect(prune(PROJECT, [], { lock: lockOf(hex("a"), git("b")) })).toMatchObject({ lock: "%{}\n", warnings: [] });
});

test("a Hex dep that is not locked yet needs no entry", () => {
  expect(prune(PROJECT, ["a"], { lock: lockOf(hex("b")) })).toMatchObject({ lock: "%{}\n", warnings: [] });
});

test("a dep that modify added keeps its entries", () => {
  const modified = withDeps('{:a, "1"},', '{:b, "1"},', '{:x, "1"}');
  const lock = lockOf(hex("a"), hex("b", child("x")), hex("x"));
  expect(prune(PROJECT, ["a"], { lock, modified }).lock).toBe(lockOf(hex("a"), hex("x")));
});

test("a dep of which only the files are wanted needs no other entry", () => {
  const project = withDeps('{:a, github: "acme/icons", sparse: "svg", app: false, compile: false},', '{:b, "1"}');
  const lock = lockOf(git("a"), hex("b"));
  expect(prune(project, ["a"], { lock })).toMatchObject({ lock: lockOf(git("a")), warnings: [] });
});

test.each([
  'if(path = System.get_env("A"), do: {:a, path: path}, else: {:a, "1"})',
  '{:a, if(System.get_env("A"), do: [path: "../a", override: true], else: "1")}',
])("the lock speaks for a dep that is a path only on request: %s", (dep) => {
  const needed = [hex("a", child("x")), hex("x")];
  const lock = lockOf(...needed, hex("b"));
  expect(prune(withDeps(dep), ["a"], { lock })).toMatchObject({ lock: lockOf(...needed), warnings: [] });
});

describe("an unused dep with override: true", () => {
  const project = (first = '{:a, "1"}') => withDeps(`${first},`, '{:x, "2", override: true},', '{:y, "2"}');
  const kept = (text) => text.match(/(?<=\{:)\w/g).join("");

  test.each([
    ["stays for a dep that leads to it", project(), [hex("a", child("y")), hex("y", child("x")), hex("x")], "ax"],
    ["goes when it is optional there", project(), [hex("a", child("x", { optional: true })), hex("x")], "a"],
    ["stays for a git dep, which may need it", project('{:a, git: "a"}'), [git("a"), hex("x")], "ax"],
    ["stays when the lock does not know", project(), [], "ax"],
    ["goes beside icons", project('{:a, git: "a", app: false, compile: false}'), [git("a"), hex("x")], "a"],
  ])("%s", (_story, text, entries, expected) => {
    expect(kept(prune(text, ["a"], { lock: lockOf(...entries) }).text)).toBe(expected);
  });
});

describe("every entry stays, with a warning", () => {
  const computed = mixExs("", '[{:a, "1"}] ++ Other.deps()');

  test.each([
    ["for a git dep", PROJECT, git("a"), /^mix.lock:2:3: .*what the git dep "a" needs/],
    ["for the oldest entries", PROJECT, '"a": {:hex, :a, "1"}', /^mix.lock:2:3: .*what the dep "a" needs/],
    ["for a child from git", PROJECT, `${hex("a", child("x"))},\n  ${git("x")}`, /^mix.lock:3:3: .*git dep "x"/],
    ["for a path dep", withDeps('{:a, path: "../a"}'), hex("x"), /what the path dep "a" needs/],
    ["for a path dep that was once locked", withDeps('{:a, path: "../a"}'), hex("a"), /what the path dep "a" needs/],
    ["for a git dep that is compiled", withDeps('{:a, git: "a", app: false}'), git("a"), /the git dep "a"/],
    ["for an umbrella's dep", withDeps("{:a, in_umbrella: true}"), hex("x"), /what the path dep "a" needs/],
    ["for a dep of unknown source", withDeps("{:a, Other.options()}"), hex("x"), /what the dep "a" needs/],
    ["when mix.exs is kept whole", computed, hex("a"), /the deps in mix.exs are not all known/],
    ["when Mix did not write the file", PROJECT, `"#{:a}": {}`, /^mix.lock:2:3: .*not in the form that Mix writes/],
  ])("%s", (_story, project, entry, warning) => {
    const lock = lockOf(entry, hex("b"));
    const result = prune(project, ["a"], { lock });
    expect(result.lock).toBe(lock);
    expect(result.warnings.at(-1)).toMatch(warning);
  });

  test("when modify makes mix.exs stay whole", () => {
    const lock = lockOf(hex("a"), hex("b"));
    expect(prune(PROJECT, ["a"], { lock, modified: computed }).lock).toBe(lock);
  });
});

test("a git dep needs no warning when no entry could go anyway", () => {
  expect(prune(PROJECT, ["a", "b"], { lock: lockOf(git("a"), hex("b")) }).warnings).toEqual([]);
});

test("conflict markers are an error with their line", () => {
  const lock = `%{\n<<<<<<< HEAD\n  ${hex("a")},\n=======\n  ${hex("b")},\n>>>>>>> other\n}\n`;
  expect(() => prune(PROJECT, ["a"], { lock })).toThrow("mix.lock:2:1: the file has an unresolved merge conflict");
});

test("a file that was cut short is an error", () => {
  const lock = lockOf(hex("a"), hex("b")).slice(0, -20);
  expect(() => prune(PROJECT, ["a"], { lock })).toThrow(/^mix.lock:\d+:\d+: the file is not valid Elixir/);
});
