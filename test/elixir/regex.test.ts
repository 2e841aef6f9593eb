import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compileRegex, RegexError, toJavaScriptSource } from "../../src/elixir/regex/regex.ts";

const CASES = readFileSync(new URL("regex-cases.jsonl", import.meta.url), "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => JSON.parse(line));

/** As `Regex.scan` with `return: :index` gives them: in bytes, and less the unset groups at the end. */
function scanAsElixir(pattern, flags, subject) {
  const bytes = (start, end) => Buffer.byteLength(subject.slice(start, end));
  return compileRegex(pattern, flags)
    .scan(subject)
    .map((match) => match.slice(0, match.findLastIndex(Boolean) + 1))
    .map((match) => match.map((span) => (span ? [bytes(0, span[0]), bytes(...span)] : [-1, 0])));
}

function splitsCharacter({ subject, matches }) {
  const offsets = matches.flat().flatMap(([start, length]) => [start, start + length]);
  return offsets.some((offset) => (Buffer.from(subject)[offset] & 0xc0) === 0x80);
}

describe("against what real Elixir gave", () => {
  const valid = CASES.filter(({ matches }) => matches !== "invalid");

  test.each(valid.filter((item) => !splitsCharacter(item)))(
    "$pattern with flags $flags finds the same in $subject",
    ({ pattern, flags, subject, matches }) => {
      expect(scanAsElixir(pattern, flags, subject)).toEqual(matches);
    },
  );

  test.each(valid.filter(splitsCharacter))("$pattern may not split a character of $subject", (item) => {
    expect(() => scanAsElixir(item.pattern, item.flags, item.subject)).toThrow(/part of a character.*u flag/);
  });

  test.each(CASES.filter(({ matches }) => matches === "invalid"))("$pattern is invalid", ({ pattern, flags }) => {
    expect(() => compileRegex(pattern, flags)).toThrow(/^invalid regex: /);
  });
});

test.each([
  ["(a)?(?(1)b|c)", "a conditional group"],
  ["(?|(a)|(b))", "a branch reset"],
  ["a(?R)?b", "recursion"],
  ["(a)(?1)", "recursion"],
  ["a(*SKIP)b", 'a verb "(*SKIP"'],
  ["(?J)a", '"(?J"'],
  ["a\\Kb", "\\K"],
  ["\\Ga", "\\G"],
  ["\\X", "\\X"],
  ["\\p{Xan}", "\\p{Xan}"],
  ["[[:<:]]a", "[:<:]"],
  ["(a*)+", "a repeated group that can match nothing"],
  ["(?:(a)|b)+", "a capture that only some rounds of a repetition set"],
  ["(a)?\\1", "a backreference to group 1, which may be unset"],
  ["\\1(a)", "a backreference to group 1, which does not come before it"],
  ["(?i)(a)\\1", "a backreference that ignores case"],
  ["(?=a)?", "a quantifier on a lookahead"],
  ["(?<=(?>a))", "an atomic group or a possessive quantifier in a lookbehind"],
  ["(?<=(.){2})", "a repeated capture in a lookbehind"],
  [".*\\R", "a repeated . before \\R"],
  ["\\S+(?:a|\\h)", "a repeated \\S before \\h"],
  ["\\P{Lu}+\\P{Ll}", "a repeated negated property before another"],
  ["a?(?:b)?+a", "a repetition before an optional group that is atomic or possessive"],
])("%s has no exact translation, and is refused by name", (pattern, construct) => {
  expect(() => compileRegex(pattern, "")).toThrow(RegexError);
  expect(() => compileRegex(pattern, "")).toThrow(construct);
});

test("a match has string indices and an item for every group", () => {
  const regex = compileRegex("(?>a)(?<word>b)(c)?", "");
  expect(regex.groupNames).toEqual(new Map([["word", 1]]));
  expect(regex.scan("😀ab")).toStrictEqual([[[2, 4], [3, 4], undefined]]);
});

test("a limit ends the search before a later match could fail it", () => {
  expect(compileRegex(".", "").scan("aé", 1)).toEqual([[[0, 1]]]);
  expect(compileRegex(".", "").scan("a", 0)).toEqual([]);
});

test("a regex is compiled once for its source and flags", () => {
  expect(compileRegex("a+", "i")).toBe(compileRegex("a+", "i"));
  expect(compileRegex("a+", "")).not.toBe(compileRegex("a+", "i"));
});

test("a large text can have an empty match at every place", () => {
  expect(compileRegex("x*", "u").scan("é".repeat(50_000))).toHaveLength(50_001);
});

test("a pattern too deep or too large is refused", () => {
  expect(() => compileRegex("(".repeat(10_000), "")).toThrow("nested too deeply");
  expect(() => compileRegex("a".repeat(70_000), "").scan("a")).toThrow(RegexError);
});

describe("a fence's comment mark", () => {
  test.each([
    ["<!--", "<!--", "<!-"],
    ["\\/\\*+", "/**", "/"],
    ["(#|--)\\h*", "-- \t", "-"],
    ["(?i)rem", "Rem", "ram"],
    ["\\Q{{!\\E", "{{!", "{!"],
    ["[[:punct:]]{2}", ";;", "a;"],
    ["§|🔒", "🔒", "🔓"],
  ])("%s becomes one group of a plain regex, with no capture", (source, good, bad) => {
    const regex = new RegExp(`^${toJavaScriptSource(source)}(x)$`);
    expect(regex.exec(`${good}x`)?.slice(1)).toEqual(["x"]);
    expect(regex.test(`${bad}x`)).toBe(false);
  });

  test.each(["(a)\\1", "(?>a)", "\\p{L}", "/**"])("%s is refused", (source) => {
    expect(() => toJavaScriptSource(source)).toThrow(RegexError);
  });
});

test("any pattern gives a result or a RegexError", () => {
  const pieces = [..."ab1é😀 \n#()[]{}^$|*+?.\\-:,<>=!'"].concat(
    "(?: (?> (?= (?<! (?<n> (?i) (?x) (a) [^ [:alpha:] {2} {1,} \\1 \\k<n> \\Q \\E \\b \\W \\R \\x \\c \\p{L} \\g".split(
      " ",
    ),
  );
  const patterns = fc.oneof(
    fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 }),
    fc.string({ unit: "binary" }),
  );
  const subjects = fc.string({ unit: fc.constantFrom(..."aab1 é😀\r\n") });
  const outcomes = { result: 0, refusal: 0 };
  const attempt = (work) => {
    try {
      work();
      outcomes.result++;
    } catch (error) {
      if (!(error instanceof RegexError)) throw error;
      outcomes.refusal++;
    }
  };
  fc.assert(
    fc.property(patterns, fc.subarray([..."imsxUuf"]), subjects, (pattern, flags, subject) => {
      attempt(() => compileRegex(pattern, flags.join("")).scan(subject));
      attempt(() => new RegExp(toJavaScriptSource(pattern)));
    }),
    { seed: 1, numRuns: 2000 },
  );
  expect(Math.min(outcomes.result, outcomes.refusal)).toBeGreaterThan(500);
});
