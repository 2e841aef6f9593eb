/** Runs the cases in test/elixir/recorded/ with real Elixir and stores the results. `--check` only compares them. */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { FAILS, formatCases, readRecordings, WORKING_FOLDER } from "../test/elixir/recordings.ts";

// Base64 keeps the exchange free of any question of encoding.
const RUNNER = `
for line <- IO.stream(:stdio, :line) do
  result =
    try do
      {value, _} = line |> String.trim() |> Base.decode64!() |> Code.eval_string()
      inspect(value, limit: :infinity, printable_limit: :infinity)
    rescue
      _ -> "${FAILS}"
    end

  IO.puts("=> " <> Base.encode64(result))
end
`;

function runElixir(codes: readonly string[]): string[] {
  const output = execFileSync("elixir", ["--erl", "+fnu", "-e", RUNNER], {
    cwd: WORKING_FOLDER,
    input: codes.map((code) => `${Buffer.from(code).toString("base64")}\n`).join(""),
    encoding: "utf8",
    stdio: "pipe",
  });
  const results = Array.from(output.matchAll(/^=> (.*)$/gm), ([, line = ""]) => Buffer.from(line, "base64").toString());
  if (results.length !== codes.length)
    throw new Error(`Elixir gave ${results.length} results for ${codes.length} cases`);
  return results;
}

const isCheck = process.argv.includes("--check");
const recordings = readRecordings();
const results = runElixir(recordings.flatMap(({ cases }) => cases.map(({ code }) => code)));
for (const { path, cases } of recordings) {
  const current = cases.map(({ code, result }) => ({ code, recorded: result, result: results.shift() as string }));
  if (!isCheck) {
    writeFileSync(path, formatCases(current));
    continue;
  }
  for (const { code, recorded, result } of current.filter((each) => each.recorded !== each.result)) {
    console.error(
      `${path} is stale: run npx tsx scripts/record-elixir.ts\n${code}\nrecorded: ${recorded}\nElixir:   ${result}\n`,
    );
    process.exitCode = 1;
  }
}
