import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { readFiles } from "../support/files.ts";
import { snapshotOf } from "../support/snapshot.ts";
import { FAILS, readRecordings, WORKING_FOLDER } from "./recordings.ts";
import { problemIn, runElixir } from "./run-elixir.ts";

const snapshot = await snapshotOf(readFiles(WORKING_FOLDER));

for (const { path, cases } of readRecordings()) {
  describe(`${basename(path, ".txt")} come out as in real Elixir`, () => {
    for (const { code, result } of cases) {
      test(code, () => {
        if (result === FAILS) expect(problemIn(() => runElixir(code, snapshot))?.location?.line).toBeGreaterThan(0);
        else expect(runElixir(code, snapshot)).toBe(result);
      });
    }
  });
}
