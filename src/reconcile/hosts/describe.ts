import { type Description, screen } from "../../github/description.ts";
import type { Hold } from "../holds.ts";
import { blame, type Findings } from "../observe/findings.ts";
import type { Observation } from "../observe/observe.ts";

/** Gathers what the body says. What `check` finds also goes to the run's own log, where nothing is withheld. */
export async function describe(
  { delivery, bench, state }: Observation,
  findings: Findings,
  holds: readonly Hold[],
): Promise<Description> {
  const { app, source, sourceUrl, sender, desired, target } = delivery;
  const { files, drift, unexplained, lastSync, formerFolder } = findings;
  const branch = state.branch.kind === "live" ? state.branch : undefined;
  const { errors, warnings } = await sender.check();
  for (const problem of [...errors, ...warnings]) delivery.warn(problem);
  const [since, paths] = [lastSync?.source ?? branch?.firstSource, Object.values(files).flat()];
  const inApp = paths.flatMap((path) => desired.pathInApp(path) ?? []);
  const account = { ...(await sender.explain(since, inApp)), errors, warnings: [...warnings, ...delivery.warnings] };
  const culprits = await blame(bench, state.base, findings);
  return {
    ...{ app, source, sourceUrl, files, base: state.base.name, folder: desired.folder, formerFolder },
    account: screen(account, await sender.discretion(since, paths)),
    drift: drift.map((path) => {
      const commit = culprits.get(path);
      return { path, commit: commit && { ...commit, subject: commit.message.split("\n", 1).join("") } };
    }),
    reviewersWork: branch?.reviewersWork.filter((path) => !desired.isPreserved(path) || desired.files.has(path)) ?? [],
    replacesUnknownFiles: unexplained.length > 0,
    waitsForPerson: holds.length > 0 && target.autoMerge !== false,
    holdsDroppedCommits: branch?.holdsDroppedCommits ?? false,
  };
}
