import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  compareApp
} from "./shared-affected-compare-app.js";
import {
  loadEarlierProject
} from "./shared-affected-earlier-project.js";
import {
  preload
} from "./shared-git-credentials.js";
import {
  UserError,
  summarize
} from "./shared-support-problem.js";

// src/affected/find-affected.ts
var MOST_READ_AHEAD = 500;
async function findAffected(project, before, names = project.appNames) {
  readChanges(before, project.snapshot);
  const earlier = await loadEarlierProject(before);
  const earlierApps = earlier instanceof UserError ? project.layout.appsIn(before) : earlier.appNames;
  const removed = earlierApps.filter((name) => !project.manifests.has(name));
  const reasonsOf = (name) => earlier instanceof UserError ? [`the configuration at ${before.commit?.slice(0, 7)} is missing or broken: ${summarize(earlier.problem)}`] : compareApp(earlier, project, name);
  const apps = names.map((name) => ({ name, reasons: reasonsOf(name) })).filter(({ reasons }) => reasons.length > 0);
  return { apps, removed };
}
function readChanges(before, after) {
  const paths = [...after.changedSince(before)];
  if (paths.length > MOST_READ_AHEAD) return;
  preload(paths.flatMap((path) => [before, after].flatMap(({ files }) => files.get(path) ?? [])));
}

export {
  findAffected
};
