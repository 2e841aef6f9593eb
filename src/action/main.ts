import { debug } from "@actions/core";
import { cleanUpOnSignals } from "../support/cleanup.ts";
import { UserError } from "../support/problem.ts";
import { redact } from "../support/secrets.ts";
import { run } from "./run.ts";
import { RunReport } from "./run-report.ts";

cleanUpOnSignals();

const report = new RunReport();
run(report)
  .catch((error: unknown) => {
    report.failWith(error);
    if (error instanceof Error && !(error instanceof UserError)) debug(redact(error.stack ?? ""));
  })
  .then(() => report.publish());
