import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  loadEarlierProject
} from "./shared-affected-earlier-project.js";
import {
  ejectApp
} from "./shared-eject-check-paths.js";
import {
  Repository
} from "./shared-git-partial-clone.js";
import {
  StoredBlob,
  fetchMissing,
  withTempFolder
} from "./shared-git-credentials.js";
import {
  git,
  quote
} from "./shared-git-run.js";
import {
  MODE,
  sameFile
} from "./shared-git-blob.js";
import {
  unique
} from "./shared-support-collections.js";
import {
  ErrorCollector,
  UserError,
  failure
} from "./shared-support-problem.js";

// src/git/patch.ts
import { writeFileSync } from "node:fs";
import { join } from "node:path";
async function patchBetween(repository, before, after, { binary } = {}) {
  const changed = unique([...before.keys(), ...after.keys()]).filter(
    (path) => !sameFile(before.get(path), after.get(path))
  );
  if (changed.length === 0) return Buffer.alloc(0);
  fetchMissing(changed.flatMap((path) => [before, after].flatMap((files) => files.get(path) ?? [])));
  return withTempFolder(async (folder) => {
    git(folder, ["init", "--quiet", "--bare", "--template=", "--object-format=sha1"]);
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
  diffApp
};
