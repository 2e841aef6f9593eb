import { debug } from "@actions/core";
import { cleanUpOnSignals } from "../support/cleanup.ts";
import { problemsOf, UserError } from "../support/problem.ts";
import { redact } from "../support/secrets.ts";
import { Report } from "./report.ts";
import { run } from "./run.ts";

cleanUpOnSignals();

const report = new Report();
try {
  await run(report);
} catch (error) {
  for (const problem of problemsOf(error)) report.fail(problem);
  if (error instanceof Error && !(error instanceof UserError)) debug(redact(error.stack ?? ""));
}
await report.publish();
