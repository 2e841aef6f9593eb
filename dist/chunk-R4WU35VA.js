import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  compareApp,
  ejectApp,
  loadEarlierProject,
  withTempFolder
} from "./chunk-5V4F6IKV.js";
import {
  Repository,
  appFolders,
  liquidCondition,
  spell
} from "./chunk-XTANRI5V.js";
import {
  MODE,
  StoredBlob,
  sameFile
} from "./chunk-5TCE7GFV.js";
import {
  git,
  quote
} from "./chunk-2CW66NZX.js";
import {
  unique
} from "./chunk-NHNR5UCL.js";
import {
  ErrorCollector,
  UserError,
  failure,
  summarize
} from "./chunk-5QNE3LKR.js";

// src/affected/find-affected.ts
async function findAffected(project, before, names = project.appNames) {
  const removed = appFolders(before).filter((name) => !project.manifests.has(name));
  const earlier = await loadEarlierProject(before);
  const reasonsOf = (name) => earlier instanceof UserError ? [`the configuration at ${before.commit?.slice(0, 7)} is missing or broken: ${summarize(earlier.problem)}`] : compareApp(earlier, project, name);
  const apps = names.map((name) => ({ name, reasons: reasonsOf(name) })).filter(({ reasons }) => reasons.length > 0);
  return { apps, removed };
}

// src/project/select-apps.ts
function selectApps(project, { names, where }) {
  const meets = where ? liquidCondition(where, { path: "the where option" }) : () => true;
  const chosen = names ? unique(names.map((name) => findApp(project, name))).sort() : project.appNames;
  return chosen.filter((name) => meets(project.app(name)));
}
function findApp(project, spelling) {
  const known = project.manifests.has(spelling) ? spelling : project.appNames.find((name) => Object.values(spell(name)).includes(spelling));
  return known ?? project.app(spelling).name.underscore;
}

// src/git/patch.ts
import { writeFileSync } from "node:fs";
import { join } from "node:path";
async function patchBetween(repository, before, after, { binary } = {}) {
  const changed = unique([...before.keys(), ...after.keys()]).filter(
    (path) => !sameFile(before.get(path), after.get(path))
  );
  if (changed.length === 0) return Buffer.alloc(0);
  return withTempFolder(async (folder) => {
    git(folder, ["init", "--quiet", "--bare", "--template="]);
    writeFileSync(join(folder, "objects/info/alternates"), `${join(repository.commonFolder, "objects")}
`);
    const inScratch = [
      "--git-dir=.",
      "-c",
      "core.quotePath=false",
      "-c",
      "core.attributesFile=",
      "-c",
      "core.ignoreCase=false"
    ];
    const input = Buffer.concat([...importCommit("before", before, changed), ...importCommit("after", after, changed)]);
    git(folder, [...inScratch, "fast-import", "--quiet"], { input });
    return git(folder, [
      ...inScratch,
      "diff-tree",
      "--patch",
      "--find-renames",
      ...binary ? ["--binary"] : [],
      "before",
      "after"
    ]);
  });
}
function importCommit(branch, files, paths) {
  const header = Buffer.from(`commit refs/heads/${branch}
committer <> 0 +0000
data 0
`);
  return [header, ...paths.flatMap((path) => importFile(path, files.get(path)))];
}
function importFile(path, file) {
  if (!file) return [];
  const { mode, blob } = file;
  if (blob instanceof StoredBlob || mode === MODE.submodule)
    return [Buffer.from(`M ${mode} ${blob.id} ${quote(path)}
`)];
  return [Buffer.from(`M ${mode} inline ${quote(path)}
data ${blob.size}
`), blob.read(), Buffer.from("\n")];
}

// src/affected/diff-app.ts
async function diffApp(project, before, name, options) {
  const { ejectWith } = project.blueprint;
  if (ejectWith) {
    throw failure("there is no diff for a Base Project that uses eject_with", {
      location: ejectWith.location,
      hint: "`sync --dry-run` runs the command and compares with the targets."
    });
  }
  const { files } = ejectApp(project, project.app(name));
  return patchBetween(
    Repository.open(project.snapshot.folder),
    await earlierFiles(before, name) ?? /* @__PURE__ */ new Map(),
    files,
    options
  );
}
async function earlierFiles(before, name) {
  const earlier = await loadEarlierProject(before);
  if (earlier instanceof UserError || earlier.blueprint.ejectWith) return void 0;
  return new ErrorCollector().attempt(() => ejectApp(earlier, earlier.app(name)).files);
}

export {
  findAffected,
  selectApps,
  findApp,
  diffApp
};
