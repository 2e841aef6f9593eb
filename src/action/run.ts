import { registerSecret } from "../support/secrets.ts";
import { chooseApps } from "./choose-apps.ts";
import { readEvent, reasonForNoSecrets } from "./event.ts";
import { type Inputs, readInputs } from "./inputs.ts";
import { openJob } from "./job.ts";
import { buildMatrix } from "./matrix.ts";
import type { RunReport } from "./run-report.ts";

const HEADINGS = { sync: "Sync", "dry-run": "Dry run", preview: "Preview", backport: "Back-port" } as const;

export async function run(report: RunReport): Promise<void> {
  const inputs = readInputs();
  for (const secret of [inputs.token, inputs.githubToken, inputs.signingKey]) registerSecret(secret ?? "");
  const { trigger, unreleased, isScheduled = false } = readEvent();
  const { mode, because } = chooseMode(inputs, unreleased);
  report.add(`## ${HEADINGS[mode]}`);
  if (because) report.say(`Only a preview, because ${because}.`);
  const noSecrets = mode === "sync" && !inputs.token && reasonForNoSecrets();
  if (noSecrets) {
    report.warn({
      message: `the input "token" is empty, and ${noSecrets}`,
      hint: "if this run fails for that reason, the next push or scheduled run delivers its commit.",
    });
  }

  const job = await openJob(inputs, report, mode === "preview" && trigger.kind === "proposal" ? trigger : undefined);
  // A target's changes have nothing to do with the commit that set off the run.
  const isAboutTargets = mode === "backport" && inputs.apps !== "affected";
  const choice = await chooseApps(job, isAboutTargets ? { kind: "other" } : trigger, mode === "preview");
  const { apps, removed, explanation } = choice;
  report.outputs.apps = apps.map(({ name }) => name);
  report.outputs.matrix = buildMatrix(report.outputs.apps, inputs.shards);
  report.say(explanation);
  for (const name of removed) report.say(`${name} was removed. Its target is left alone.`);

  if (mode === "preview") await (await import("./preview.ts")).preview(job, choice);
  else if (mode === "backport") await (await import("./backport.ts")).backport(job, apps);
  else if (apps.length > 0)
    await (await import("./sync.ts")).sync(job, apps, { dryRun: mode === "dry-run", showsStatus: isScheduled });
}

/** `because` says why a run that might have done more is only a preview. */
function chooseMode(
  { mode, token }: Inputs,
  unreleased: string | undefined,
): { mode: keyof typeof HEADINGS; because?: string } {
  if (mode === "auto") return { mode: unreleased ? "preview" : "sync", because: unreleased };
  // A sync must fail without its token, or its commit would count as delivered.
  const because = mode === "dry-run" && unreleased && !token ? reasonForNoSecrets() : undefined;
  return { mode: because ? "preview" : mode, because };
}
