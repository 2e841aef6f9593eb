import { text } from "../github/markdown.ts";
import { registerSecret } from "../support/secrets.ts";
import { chooseApps } from "./choose-apps.ts";
import { readEvent } from "./event.ts";
import { readInputs } from "./inputs.ts";
import { openJob } from "./job.ts";
import { log } from "./log.ts";
import { buildMatrix } from "./matrix.ts";
import type { Report } from "./report.ts";

const HEADINGS = { sync: "Sync", "dry-run": "Dry run", preview: "Preview" } as const;

export async function run(report: Report): Promise<void> {
  const inputs = readInputs();
  for (const secret of [inputs.token, inputs.githubToken, inputs.signingKey]) registerSecret(secret ?? "");
  const { trigger, unreleased } = readEvent();
  const mode = inputs.mode !== "auto" ? inputs.mode : unreleased ? "preview" : "sync";
  const say = (sentence: string): void => {
    log(sentence);
    report.add(text(sentence));
  };
  report.add(`## ${HEADINGS[mode]}`);
  if (inputs.mode === "auto" && unreleased) say(`Only a preview, because ${unreleased}.`);

  const job = await openJob(inputs, report);
  const choice = await chooseApps(job, trigger, mode === "preview");
  const { apps, removed, explanation } = choice;
  report.outputs.apps = apps.map(({ name }) => name);
  report.outputs.matrix = buildMatrix(report.outputs.apps, inputs.shards);
  say(explanation);
  for (const name of removed) say(`${name} was removed. Its target is left alone.`);

  if (mode === "preview") await (await import("./preview.ts")).preview(job, choice);
  else if (apps.length > 0) await (await import("./sync.ts")).sync(job, apps, mode === "dry-run");
}
