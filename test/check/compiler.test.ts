import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkEjection } from "../../src/check/check-project.ts";
import { ejectApp } from "../../src/eject/eject-app.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { snapshotOf } from "../support/snapshot.ts";
import { COMPILER_CASES, digestOf, VERDICTS_FILE } from "./compiler-cases.ts";

const verdicts = JSON.parse(readFileSync(VERDICTS_FILE, "utf8"));

test.each(Object.entries(COMPILER_CASES))("the check agrees with mix compile on %s", async (name, fixture) => {
  const project = await loadProject(snapshotOf(fixture.files));
  const app = project.app("shop");
  const ejection = ejectApp(project, app);
  expect(verdicts[name]?.digest, "run: npx tsx scripts/record-compiler.ts").toBe(digestOf(ejection.files));

  const [worst] = await checkEjection(ejection);
  expect(worst?.severity !== "error").toBe(verdicts[name].compiles);
  expect(worst?.severity ?? "nothing").toBe(fixture.expected);
});
