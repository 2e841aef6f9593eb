import { beforeAll, expect, test } from "vitest";
import { ROOT, run } from "../support/cli.ts";
import { INPUTS } from "./inputs.ts";

let outcomes: string[];
let stderr: string;

beforeAll(async () => {
  const args = ["--max-old-space-size=512", "--import", "tsx", "test/limits/read-all.ts"];
  const result = await run(process.execPath, args, ROOT);
  outcomes = (result.stdout.match(/.+/g) ?? []).map((line) => JSON.parse(line));
  stderr = result.stderr;
}, 600_000);

test.each(INPUTS.map(([reader, what, , outcome], index) => [reader, what, outcome, index] as const))(
  "under a heap of 512 MB, %s with %s",
  (_reader, _what, outcome, index) => {
    expect(outcomes[index] ?? `the process ended before this: ${stderr}`).toMatch(outcome);
  },
);
