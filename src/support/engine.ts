import { setFlagsFromString } from "node:v8";

const SHORT_RUN_FLAGS = [
  // It optimises a function so early that a run of a second or two never earns that work back.
  "--interrupt-budget=1000000",
  // Nearly all that we allocate at first stays in use, so the early collections free nothing.
  "--semi-space-growth-factor=16",
];

/** Only for Node 20. Later versions gain little, and complain of a flag that they do not know. */
export function tuneForShortRuns(): void {
  if (process.versions.v8.startsWith("11.")) setFlagsFromString(SHORT_RUN_FLAGS.join(" "));
}
