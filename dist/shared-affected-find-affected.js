import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  compareApp
} from "./shared-affected-compare-app.js";
import {
  loadEarlierProject
} from "./shared-affected-earlier-project.js";
import {
  appFolders
} from "./shared-load-find-configuration.js";
import {
  preload
} from "./shared-git-credentials.js";
import {
  spell
} from "./shared-project-names.js";
import {
  liquidCondition
} from "./shared-project-liquid-engine.js";
import {
  unique
} from "./shared-support-collections.js";
import {
  UserError,
  summarize
} from "./shared-support-problem.js";

// src/affected/find-affected.ts
var MOST_READ_AHEAD = 500;
async function findAffected(project, before, names = project.appNames) {
  const removed = appFolders(before).filter((name) => !project.manifests.has(name));
  readChanges(before, project.snapshot);
  const earlier = await loadEarlierProject(before);
  const reasonsOf = (name) => earlier instanceof UserError ? [`the configuration at ${before.commit?.slice(0, 7)} is missing or broken: ${summarize(earlier.problem)}`] : compareApp(earlier, project, name);
  const apps = names.map((name) => ({ name, reasons: reasonsOf(name) })).filter(({ reasons }) => reasons.length > 0);
  return { apps, removed };
}
function readChanges(before, after) {
  const paths = [...after.changedSince(before)];
  if (paths.length > MOST_READ_AHEAD) return;
  preload(paths.flatMap((path) => [before, after].flatMap(({ files }) => files.get(path) ?? [])));
}

// src/project/select-apps.ts
function selectApps(project, { names, where }) {
  const meets = where && liquidCondition(where, { path: "the where option" });
  const chosen = names ? unique(names.map((name) => findApp(project, name))).sort() : project.appNames;
  return chosen.filter((name) => !meets || meets(project.app(name)));
}
function findApp(project, spelling) {
  const known = project.manifests.has(spelling) ? spelling : project.appNames.find((name) => Object.values(spell(name)).includes(spelling));
  return known ?? project.app(spelling).name.underscore;
}

export {
  findAffected,
  selectApps,
  findApp
};
