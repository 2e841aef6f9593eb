import { setFlagsFromString } from "node:v8";

/** Fifteen times V8's own. */
const BYTES_RUN_BEFORE_OPTIMISING = 1_000_000;

/**
 * Node 20 optimises a function so early that a run of a second or two never earns that work back, and on two cores it
 * competes with git. Later versions choose better, and do not know this flag.
 */
export function tuneForShortRuns(): void {
  if (process.versions.v8.startsWith("11.")) setFlagsFromString(`--interrupt-budget=${BYTES_RUN_BEFORE_OPTIMISING}`);
}
