import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  loadProject
} from "./shared-load-dependency-files.js";
import {
  streamGit
} from "./shared-git-credentials.js";
import {
  splitRecords
} from "./shared-git-run.js";
import {
  YAML_NAMES
} from "./shared-project-layout.js";
import {
  spell
} from "./shared-project-names.js";
import {
  liquidCondition
} from "./shared-project-liquid-conditions.js";
import {
  unique
} from "./shared-support-collections.js";
import {
  UserError,
  problemsOf
} from "./shared-support-problem.js";

// src/project/select-apps.ts
function selectApps(project, { names, where }) {
  const meets = where && liquidCondition(where, { path: "the where option" });
  const chosen = names ? unique(names.map((name) => findApp(project, name))).sort() : project.appNames;
  return chosen.filter((name) => !meets || meets(project.app(name)));
}
function findApp(project, spelling) {
  const meant = project.layout.aliases.get(spelling) ?? spelling;
  const known = project.manifests.has(meant) ? meant : project.appNames.find((name) => Object.values(spell(name)).includes(spelling));
  return known ?? project.app(spelling).id;
}

// src/load/uncommitted-edits.ts
import { existsSync as existsSync2 } from "node:fs";
import { join as join2 } from "node:path";

// src/git/uncommitted.ts
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
var STATUS = ["status", "--porcelain", "-z", "--no-renames", "--untracked-files=normal", "--ignore-submodules=dirty"];
async function uncommittedPaths({ folder, prefix }) {
  const { stdout } = await streamGit(folder, [...STATUS, "--", "."]);
  const paths = splitRecords(stdout).map((record) => record.slice("XY ".length + prefix.length) || "./");
  return [...new Set(paths)].filter((path) => !path.endsWith("/") || !holdsOnlyTargets(join(folder, path))).sort();
}
function holdsOnlyTargets(folder) {
  if (["HEAD", "objects", "refs"].every((name) => existsSync(join(folder, name)))) return true;
  try {
    const children = readdirSync(folder, { withFileTypes: true });
    return children.every((child) => child.isDirectory() && holdsOnlyTargets(join(folder, child.name)));
  } catch {
    return false;
  }
}

// src/load/uncommitted-edits.ts
var LIKE_CONFIGURATION = /(^|\/)uniform\.(ya?ml|exs)$/;
var PATHS_NAMED = 3;
var UncommittedEdits = class {
  constructor(paths, commit, project) {
    this.paths = paths;
    this.commit = commit;
    const sources = paths.length > 0 ? project?.blueprint.sources() : [];
    const isNewApp = (path) => project !== void 0 && path.endsWith("/") && YAML_NAMES.some((name) => existsSync2(join2(project.snapshot.folder, path, name)));
    this.configuration = paths.filter(
      (path) => LIKE_CONFIGURATION.test(path) || sources?.includes(path) || isNewApp(path)
    );
  }
  paths;
  commit;
  /** The edited files that configure the Base Project, and the folders of new apps. */
  configuration;
  /** Nothing if there are no edits. */
  get notice() {
    if (this.paths.length === 0) return void 0;
    const paths = [.../* @__PURE__ */ new Set([...this.configuration, ...this.paths])];
    return {
      message: `uncommitted changes to ${some(paths)} are left out: this reads the commit ${this.commit.slice(0, 7)}`
    };
  }
  /** The error's problems. Each that an edit may account for names that edit in its hint. */
  explain(error) {
    const isConfig = error instanceof UserError && error.kind === "config";
    return problemsOf(error).map((problem) => {
      const named = error instanceof UserError ? this.paths.filter((path) => isAbout(problem, path)) : [];
      const suspects = named.length === 0 && isConfig ? this.configuration : named;
      if (suspects.length === 0) return problem;
      const cause = `your changes to ${some(suspects)} are not committed, and so were not read. Commit them and run again.`;
      return { ...problem, hint: problem.hint ? `${cause} Otherwise: ${problem.hint}` : cause };
    });
  }
};
async function loadCommitted(repository, snapshot, onEdits) {
  const { commit } = snapshot;
  if (commit === void 0 || commit !== repository.findCommit("HEAD")) return loadProject(snapshot);
  const paths = uncommittedPaths(repository);
  let project;
  try {
    project = await loadProject(snapshot);
    return project;
  } finally {
    onEdits(new UncommittedEdits(await paths, commit, project));
  }
}
function isAbout({ location, message, hint = "" }, path) {
  const holds = (other) => other === path || path.endsWith("/") && other.startsWith(path);
  if (path === "./" || location && holds(location.path)) return true;
  const words = `${message} ${hint}`.split(/[\s"`,:]+/).map((word) => word.replace(/\.$/, ""));
  const quoted = [...message.matchAll(/"([^"]+)"/g)].map(([, name = ""]) => comparable(name));
  return words.some(holds) || path.split("/").some((name) => name !== "" && quoted.includes(comparable(name)));
}
function comparable(name) {
  return name.replace(/[_-]/g, "").toLowerCase();
}
function some(paths) {
  const more = paths.length - PATHS_NAMED;
  return paths.slice(0, PATHS_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

export {
  selectApps,
  findApp,
  loadCommitted
};
