/** Usage: npm run bench -- [--form yaml|elixir|workspace] [--rounds N] [--only TEXT] [--skip-large] */
import { mkdirSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { withTempFolder } from "../../src/support/cleanup.ts";
import { MOST_GROWTH, measureGrowth } from "./growth.ts";
import { medianSeconds, peakMegabytes, run, shell } from "./measure.ts";
import { DELAY_MILLISECONDS, MOST_IDLE_REQUESTS, measureRoundTrips } from "./round-trips.ts";
import { installTurbo } from "./turbo.ts";
import { MONOLITH_WORKS, prepareWorks, type Work } from "./works.ts";
import { prepareWorkspaceWorks, WORKSPACE_WORKS } from "./workspace-works.ts";

const MOST_MEGABYTES = { small: 250, large: 600 };

const { values: options } = parseArgs({
  options: {
    form: { type: "string", multiple: true, default: ["yaml", "elixir", "workspace"] },
    rounds: { type: "string", default: "5" },
    only: { type: "string", default: "" },
    "skip-large": { type: "boolean", default: false },
  },
});
const rounds = Number(options.rounds);

interface Result {
  readonly work: Work;
  readonly seconds: number;
  readonly baselineSeconds?: number;
  readonly megabytes: number;
}

/** The form of the one project that is a JavaScript workspace. */
const WORKSPACE = "workspace";
const isChosen = (name: string): boolean => name.includes(options.only);
/** Building a project takes long, so none is built that `--only` has no use for. */
const forms = options.form.filter((form) =>
  Object.values(form === WORKSPACE ? WORKSPACE_WORKS : MONOLITH_WORKS).some(isChosen),
);

async function measureAll(folder: string, scale: number, form: string, turbo?: string): Promise<Result[]> {
  console.error(`measuring scale ${scale}, ${form}`);
  mkdirSync(folder);
  const all =
    form === WORKSPACE ? prepareWorkspaceWorks(folder, turbo ?? "") : await prepareWorks(folder, scale, form, turbo);
  const works = all.filter(({ name }) => isChosen(name));
  const results = works.map((work): Result => {
    const trials = [work.ours, ...(work.baseline ? [work.baseline.trial] : [])];
    const [seconds = Number.NaN, baselineSeconds] = medianSeconds(trials, scale === 1 ? rounds : Math.min(rounds, 3));
    return { work, seconds, baselineSeconds, megabytes: peakMegabytes(work.ours) };
  });
  rmSync(folder, { recursive: true });
  return results;
}

function judged(value: number, most: number, digits: number, unit: string): string {
  if (!(value <= most)) process.exitCode = 1;
  return `${value.toFixed(digits)}${unit} (${value <= most ? "at most" : "MISSED:"} ${most}${unit})`;
}

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

await withTempFolder(async (scratch) => {
  const turbo = forms.length > 0 ? installTurbo(join(scratch, "turbo")) : undefined;
  const [startUp = 0] = medianSeconds([{ command: process.execPath, args: ["-e", "0"], folder: scratch }], rounds);
  const git = run(shell(scratch, "git --version")).stdout.trim();
  console.log(
    `Node ${process.version}, ${git}, ${availableParallelism()} cores. \`node -e 0\` takes ${startUp.toFixed(2)} s.`,
  );
  const [smallRows, largeRows]: [string[][], string[][]] = [[], []];
  for (const form of forms) {
    const small = await measureAll(join(scratch, "small"), 1, form, turbo);
    for (const { work, seconds, baselineSeconds = 0, megabytes } of small) {
      const { name, baseline } = work;
      const comparison = baseline
        ? [
            `${baseline.name}: ${baselineSeconds.toFixed(2)} s`,
            judged(seconds / baselineSeconds, baseline.mostRatio, 2, "x"),
          ]
        : ["", ""];
      smallRows.push([
        name,
        form,
        `${seconds.toFixed(2)} s`,
        ...comparison,
        judged(megabytes, MOST_MEGABYTES.small, 0, " MB"),
      ]);
    }
    const large = options["skip-large"] || form === WORKSPACE ? [] : await measureAll(join(scratch, "large"), 10, form);
    for (const [index, { work, seconds, megabytes }] of large.entries()) {
      const growth = judged(seconds / (small[index]?.seconds ?? 0), work.mostGrowth ?? 0, 1, "x");
      largeRows.push([
        work.name,
        form,
        `${seconds.toFixed(2)} s`,
        growth,
        judged(megabytes, MOST_MEGABYTES.large, 0, " MB"),
      ]);
    }
  }
  if (smallRows.length > 0)
    console.log(`\n${table(["Work at scale 1", "Form", "Time", "Baseline", "Ratio", "Peak memory"], smallRows)}`);
  if (largeRows.length > 0)
    console.log(`\n${table(["Work at scale 10", "Form", "Time", "Against scale 1", "Peak memory"], largeRows)}`);
  if (isChosen("round trips")) {
    const rows = (await measureRoundTrips(join(scratch, "round-trips"))).map((trips) => [
      trips.name,
      `${trips.seconds.toFixed(2)} s`,
      `${trips.apiRequests}`,
      `${trips.gitConnections}`,
      trips.isIdle ? judged(trips.httpRequests, MOST_IDLE_REQUESTS, 0, "") : `${trips.httpRequests}`,
    ]);
    const header = [`GitHub answers after ${DELAY_MILLISECONDS} ms`, "Time for 20 targets"];
    const counts = ["API requests", "git connections", "All HTTP requests"].map((name) => `${name} for each`);
    console.log(`\n${table([...header, ...counts], rows)}`);
  }
  const growths = options["skip-large"] ? [] : measureGrowth(scratch, isChosen, rounds);
  const growthRows = growths.map(({ shape, command, seconds, growth }) => [
    `${shape.size} ${shape.name}`,
    shape.kind,
    `\`${command}\``,
    ...seconds.map((time) => `${time.toFixed(2)} s`),
    judged(growth, MOST_GROWTH, 1, "x"),
  ]);
  if (growthRows.length > 0)
    console.log(
      `\n${table(["Shape", "Kind", "Command", "Start-up", "Time", "Ten times as many", "Growth"], growthRows)}`,
    );
});
