/**
 * Asks real Elixir for the result of each case in the regex table. To add a case, add a line without `matches`.
 * With `--check` it writes nothing, and fails if the table is stale.
 */
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";

interface Case {
  readonly pattern: string;
  readonly flags: string;
  readonly subject: string;
}

const TABLE = new URL("../test/elixir/regex-cases.jsonl", import.meta.url);

/** Reads lines of three hex fields. Prints for each, as JSON, the byte offset and length of every group of every match. */
const SCAN = `
for line <- IO.stream(:stdio, :line) do
  [pattern, flags, subject] = line |> String.trim() |> String.split(",") |> Enum.map(&Base.decode16!(&1, case: :lower))

  result =
    case Regex.compile(pattern, flags) do
      {:ok, regex} -> for match <- Regex.scan(regex, subject, return: :index), do: Enum.map(match, &Tuple.to_list/1)
      {:error, _} -> "invalid"
    end

  IO.puts(inspect(result, limit: :infinity, charlists: :as_lists))
end
`;

function scanWithElixir(cases: readonly Case[]): unknown[] {
  const hex = (text: string): string => Buffer.from(text).toString("hex");
  const input = cases
    .map(({ pattern, flags, subject }) => `${[pattern, flags, subject].map(hex).join(",")}\n`)
    .join("");
  const { error, status, stdout, stderr } = spawnSync("elixir", ["-e", SCAN], { input, encoding: "utf8" });
  if (status !== 0) {
    console.error(`error: could not run elixir: ${error?.message ?? stderr}`);
    process.exit(2);
  }
  return linesOf(stdout).map((line) => JSON.parse(line));
}

function linesOf(text: string): string[] {
  return text.trimEnd().split("\n");
}

/** Escapes what an editor would not show. */
function lineFor({ pattern, flags, subject }: Case, matches: unknown): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify({ pattern, flags, subject, matches }).replace(/[\x7f-\xa0\u2000-\u202f\u212a]/g, escapeUnit);
}

const { check } = parseArgs({ options: { check: { type: "boolean" } } }).values;
const recorded = linesOf(readFileSync(TABLE, "utf8"));
const cases = recorded.map((line): Case => JSON.parse(line));
const results = scanWithElixir(cases);
const current = cases.map((item, index) => lineFor(item, results[index]));
const stale = current.filter((line, index) => line !== recorded[index]);

if (!check) {
  writeFileSync(TABLE, `${current.join("\n")}\n`);
  console.log(`recorded ${cases.length} regex cases, of which ${stale.length} changed`);
} else if (stale.length > 0) {
  console.error(`error: the regex table is stale. Elixir now gives:\n${stale.join("\n")}`);
  console.error("hint: run npx tsx scripts/record-regexes.ts.");
  process.exitCode = 1;
} else {
  console.log(`all ${cases.length} regex cases are current`);
}
