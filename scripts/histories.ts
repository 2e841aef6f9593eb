/** Plays a round of the reconciler's random histories on all cores, and prints a tally. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import pLimit from "p-limit";
import { cleanUpOnSignals, onInterrupt } from "../src/support/cleanup.ts";

/** A process that has played many histories has grown, which makes each start of git dearer. */
const MOST_IN_ONE_PROCESS = 125;
const MEMORY = "/dev/shm";

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "100" },
    // They spend part of their time waiting for git and for retries.
    workers: { type: "string", default: String(availableParallelism() * 2) },
    only: { type: "string" },
    shrink: { type: "boolean" },
  },
});

function wholeNumber(name: "seed" | "count" | "workers" | "only"): number {
  if (/^[1-9]\d*$/.test(values[name] ?? "")) return Number(values[name]);
  console.error(`--${name} must be a whole number from 1 up`);
  return process.exit(2);
}

const [seed, workers] = [wholeNumber("seed"), wholeNumber("workers")];
const numbers = values.only
  ? [wholeNumber("only")]
  : Array.from({ length: wholeNumber("count") }, (_, index) => index + 1);
const folder = mkdtempSync(join(existsSync(MEMORY) ? MEMORY : tmpdir(), "histories-"));
const removeFolder = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
cleanUpOnSignals();
onInterrupt(removeFolder);
const tally = new Map<string, number>();

// Each start of git copies the environment, so it is kept small.
const { PATH, NO_COLOR } = process.env;

async function play(share: readonly number[]): Promise<boolean> {
  const file = join(folder, `tally-${share[0]}.json`);
  const settings = { MODEL_SEED: String(seed), MODEL_HISTORIES: share.join(), MODEL_TALLY: file };
  const child = spawn(
    process.execPath,
    ["node_modules/vitest/vitest.mjs", "run", "--reporter=dot", "test/reconcile/model"],
    {
      stdio: ["ignore", "ignore", "inherit"],
      env: { PATH, NO_COLOR, ...settings, TMPDIR: folder, MODEL_SHRINK: values.shrink ? "1" : "" },
    },
  );
  onInterrupt(() => child.kill());
  const [code] = await once(child, "close");
  const counts: Record<string, number> = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
  for (const [what, times] of Object.entries(counts)) tally.set(what, (tally.get(what) ?? 0) + times);
  return code === 0;
}

const started = Date.now();
const size = Math.min(MOST_IN_ONE_PROCESS, Math.ceil(numbers.length / workers));
const shares = Array.from({ length: Math.ceil(numbers.length / size) }, (_, at) =>
  numbers.slice(at * size, (at + 1) * size),
);
const verdicts = await pLimit(workers).map(shares, play);
removeFolder();

const passed = tally.get("histories passed") ?? 0;
tally.delete("histories passed");
for (const what of [...tally.keys()].sort()) console.log(`${String(tally.get(what)).padStart(7)}  ${what}`);
console.log(
  `Seed ${seed}: ${passed} of ${numbers.length} histories passed in ${Math.round((Date.now() - started) / 1000)} s.`,
);
if (verdicts.includes(false)) {
  console.log(`To shorten one that failed: npx tsx scripts/histories.ts --seed ${seed} --only <its number> --shrink`);
  process.exitCode = 1;
}
