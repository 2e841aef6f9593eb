/** Large and deep input for each parser, with what must come of it. */
import { random } from "../../scripts/bench/random.ts";
import type { READERS } from "./readers.ts";

export type Input = readonly [reader: keyof typeof READERS, what: string, make: () => string, outcome: RegExp];

const READ = /^read$/;
const READ_OR_REFUSED = /^read$|^refused/;
const NESTS = /nests deeper than the limit[\s\S]*hint: too many maps or lists/;

/** Just under the limit of 4 MB, unless a length is given. */
const fill = (piece: string, length = 4_000_000) => piece.repeat(length / piece.length);
const numbered = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join("");

const YAML = [
  "a",
  ": ",
  "- ",
  "\n",
  "  ",
  "[",
  "]",
  "{",
  "}",
  ",",
  "&a ",
  "*a ",
  "<<: ",
  "? ",
  '"',
  "#",
  "|",
  "!!omap ",
];
const JSON_PIECES = ['"a"', ":", ",", "[", "]", "{", "}", "0", "//", "/*", "\n", '"', "\\"];
const ELIXIR = [
  "a",
  " ",
  "(",
  ")",
  "[",
  "]",
  "do ",
  "end ",
  "fn ",
  "->",
  ",",
  '"',
  "#{",
  "}",
  "\n",
  "<%= ",
  "%>",
  "|>",
];
const REGEX = ["a", "(", ")", "(?:", "[", "]", "|", "?", "\\d", "{2}", "^"];
const LOCK = ["a", "@1", ":", " ", "  ", "\n", "- ", '"', "{}", "importers:\n", "lockfileVersion: '9.0'\n"];
const CODE = ["import ", '"a"', "(", ")", "<", ">", "{", "}", "`", "/", "/*", "\n", "<script ", "@use ", "url(", "\\"];
const PIECES: Record<keyof typeof READERS, readonly string[]> = {
  ...{ yaml: YAML, workspaceYaml: YAML, json: JSON_PIECES, npmLock: JSON_PIECES, bunLock: JSON_PIECES },
  ...{
    eex: ELIXIR,
    elixir: ELIXIR,
    elixirSource: ELIXIR,
    mixLock: ELIXIR,
    elixirRegex: REGEX,
    regex: REGEX,
    anchor: REGEX,
  },
  ...{ pnpmLock: LOCK, yarnLock: LOCK, code: CODE, markup: CODE, mdx: CODE, styles: CODE, shell: CODE },
  liquid: ["{{ ", " }}", "{% if ", " %}", "{% endif %}", "app.id", " | upcase", "(", "[", '"', "1", "\n"],
  glob: ["b", "*", "**/", "{", "}", ",", "[", "]", "?", "@(", ")", "\\"],
  markdown: ["> ", "- ", "1. ", "```", "    ", "\n", "[a]: ", "*", "[", "<!--", "a"],
  fences: ["# ", "uniform:", "/uniform:", "remove", "app:shop", "slot:a", "\n"],
};

/** Runs of a few pieces each, since it is repetition that makes a parser slow or deep. */
function jumble(pieces: readonly string[]) {
  const motif = () => numbered(1 + random(4), () => pieces[random(pieces.length)] as string);
  return numbered(1 + random(4), () => motif().repeat(1 + random(150)));
}

const JUMBLES = Object.entries(PIECES).flatMap(([reader, pieces]) =>
  [1, 2, 3, 4, 5].map((round): Input => [reader as Input[0], `jumble ${round}`, () => jumble(pieces), READ_OR_REFUSED]),
);

export const INPUTS: readonly Input[] = [
  ["yaml", "20,000 keys", () => `extra:\n${numbered(20_000, (i) => `  key${i}: value\n`)}`, READ],
  ["yaml", "5,000 anchors", () => `extra:\n${numbered(5000, (i) => `  a${i}: &a${i} [1]\n  b${i}: [*a${i}]\n`)}`, READ],
  ["yaml", "a flat list", () => `extra: { a: [${fill("a,")}] }`, /limit of 500,000 tokens/],
  ["yaml", "brackets", () => `extra: ${fill("[")}`, NESTS],
  ["yaml", "dashes", () => `extra:\n${fill("- ")}`, NESTS],
  ["yaml", "unknown keys", () => numbered(2000, (i) => `key${i}: 1\n`), /more errors than these 1,000/],
  ["workspaceYaml", "brackets", () => fill("{"), NESTS],
  [
    "workspaceYaml",
    "merges",
    () => `a0: &a0 {}\n${numbered(40, (i) => `a${i + 1}: &a${i + 1} { <<: [*a${i}, *a${i}] }\n`)}`,
    /aliases expand/,
  ],
  ["json", "a flat list", () => `[${fill("0,")}]`, /limit of 100,000 values/],
  ["json", "commas", () => `[${fill(",")}]`, /value expected/],
  ["json", "brackets", () => fill("["), NESTS],
  ["liquid", "tags", () => fill("{{1}}"), /limit of 20,000 tags/],
  ["liquid", "filters", () => `{{ 1 ${fill("|abs")} }}`, /limit of 500,000 tokens/],
  ["eex", "tags", () => fill("<%=1%>"), /limit of 20,000 tags/],
  ["elixir", "a flat list", () => `[${fill("1,")}1]`, /uniform\.exs: .* limit of 500,000 tokens/],
  ["elixirSource", "a flat list", () => `[${fill("A,")}1]`, READ],
  ["elixirRegex", "groups", () => fill("(", 100_000), /^refused/],
  ["regex", "groups", () => fill("(", 100_000), /^refused/],
  ["regex", "options", () => fill("a?", 100_000), /limit of 4,096 characters/],
  ["anchor", "a long text", () => fill("a", 100_000), /too large to apply/],
  ["glob", "a long pattern", () => fill("{a,", 100_000), /limit of 4,096 characters/],
  ["markdown", "quotes", () => fill("> "), /limit of 500,000 lines, quotes/],
  ["fences", "lines", () => `# uniform:remove\n${fill("\n", 30_000_000)}`, /limit of 1,000,000 lines/],
  ["fences", "closing lines", () => fill("# /uniform:remove\n", 100_000), /more errors than these 1,000/],
  ["mixLock", "entries", () => `%{${fill("a: 1,")}}`, /limit of 500,000 tokens/],
  ["npmLock", "entries", () => `{ "a": [${fill("{},", 30_000_000)}0] }`, /limit of 1,000,000 entries/],
  ["yarnLock", "lines", () => fill("\n", 30_000_000), /limit of 1,000,000 entries/],
  ["code", "statements", () => fill("a;"), READ],
  ["code", "brackets", () => fill("(", 100_000), READ],
  ...JUMBLES,
];
