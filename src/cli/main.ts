#!/usr/bin/env node
import { CommanderError } from "commander";
import { cleanUpOnSignals } from "../support/cleanup.ts";
import { tuneForShortRuns } from "../support/engine.ts";
import { createProgram } from "./program.ts";
import { EXIT, reportError } from "./terminal.ts";

tuneForShortRuns();
cleanUpOnSignals();

// A reader such as `head` may close the pipe early. The work goes on, so that nothing stops half done.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.badInput;
    else reportError(error);
  });
