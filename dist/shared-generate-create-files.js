import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  snapshotWorkingTree
} from "./shared-git-working-tree.js";
import {
  NO_PACKAGES,
  findConfiguration
} from "./shared-load-find-configuration.js";
import {
  loadElixirParser
} from "./shared-elixir-parser.js";
import {
  uniformConfigFiles
} from "./shared-elixir-blueprint-config-files.js";
import {
  readMixPackages
} from "./shared-elixir-mix-packages.js";
import {
  Repository,
  parentsOf
} from "./shared-git-partial-clone.js";
import {
  statIfPresent
} from "./shared-git-credentials.js";
import {
  unique
} from "./shared-support-collections.js";
import {
  ErrorCollector,
  failure,
  usageError
} from "./shared-support-problem.js";

// src/generate/survey.ts
async function surveyProject(folder) {
  const repository = Repository.find(folder);
  const snapshot = snapshotWorkingTree(folder, repository);
  const isMix = snapshot.has("mix.exs");
  return {
    ...findConfiguration(snapshot),
    repository,
    snapshot,
    isMix,
    packages: isMix ? readMixPackages(snapshot, await loadElixirParser()) : NO_PACKAGES,
    hasElixirBlueprint: /\bblueprint:/.test(codeOf(snapshot, uniformConfigFiles(snapshot)))
  };
}
function codeOf(snapshot, paths) {
  const ignored = new ErrorCollector();
  snapshot.preload(paths);
  const texts = paths.map((path) => ignored.attempt(() => snapshot.readText(path)) ?? "");
  return texts.join("\n").replace(/^[ \t]*#(?!\{).*/gm, "");
}

// src/generate/create-files.ts
import { closeSync, mkdirSync, openSync, rmdirSync, unlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
function createFiles(root, files) {
  const undo = [];
  try {
    for (const path of files.keys()) requireFree(root, path);
    for (const [path, text] of files) {
      for (const folder of parentsOf(path).map((parent) => join(root, parent))) {
        if (statIfPresent(folder)) continue;
        mkdirSync(folder);
        undo.push(() => rmdirSync(folder));
      }
      const descriptor = openSync(join(root, path), "wx");
      undo.push(() => unlinkSync(join(root, path)));
      try {
        writeFileSync(descriptor, text);
      } finally {
        closeSync(descriptor);
      }
    }
  } catch (error) {
    for (const step of undo.reverse()) step();
    if (!error.syscall) throw error;
    throw failure(`cannot write to ${root}`, {
      detail: error.message,
      hint: "nothing was left behind. Mend the cause and run the command again."
    });
  }
}
function requireFree(root, path) {
  for (const parent of parentsOf(path)) {
    const stats = statIfPresent(join(root, parent));
    if (!stats || stats.isDirectory()) continue;
    throw usageError(`cannot create ${path}: ${parent} is a ${stats.isSymbolicLink() ? "link" : "file"}`, {
      hint: "nothing was written. Make it a folder, or move it away."
    });
  }
  if (statIfPresent(join(root, path))) {
    throw usageError(`${path} exists already`, { hint: "nothing was written. Move it away, or choose another name." });
  }
}

// src/generate/published.ts
var REPOSITORY = "org/uniform-eject";
var VERSION = "v1";
var ACTION = `${REPOSITORY}@${VERSION}`;
function schemaComment(schema) {
  const url = `https://raw.githubusercontent.com/${REPOSITORY}/${VERSION}/schemas/${schema}.schema.json`;
  return `# yaml-language-server: $schema=${url}`;
}

// src/generate/shared-files.ts
var FOLDERS = ["config", "priv", "assets", "web", "rel", "bin", "src", "include", "c_src", "native", "test/support"];
var VERBATIM_FOLDERS = ["assets/vendor", "priv/static", "web/static/assets", "web/static/vendor"];
var FILES = [
  ...[".tool-versions", "mise.toml", ".credo.exs", ".iex.exs", ".editorconfig", "Makefile"],
  ...["Dockerfile", ".dockerignore", "Procfile"],
  ...["package.json", "package-lock.json", "tsconfig.json", "brunch-config.js"]
];
var NEVER_SHARED = /^(lib|test|deps|_build|apps|\.github)(\/|$)|^mix\.(exs|lock)$|^\.(gitignore|formatter\.exs)$/;
function findSharedFiles(snapshot, baseName) {
  const isFolder = (path) => snapshot.under(path).length > 0;
  const modules = snapshot.under("lib").filter((path) => {
    const name = /^lib\/(\w+)\.ex$/.exec(path)?.[1];
    return name !== void 0 && (isBaseLib(name, baseName) || !isFolder(`lib/${name}`));
  });
  const named = namedInMixFile(snapshot);
  const folders = withoutNested(unique([...FOLDERS, ...named]).filter(isFolder));
  const files = unique([...modules, `test/${baseName}_test.exs`, ...FILES, ...named]).filter(
    (path) => snapshot.has(path) && !folders.some((folder) => path.startsWith(`${folder}/`))
  );
  const hasDotName = (folder) => snapshot.under(folder).some((path) => path.includes("/."));
  return {
    rules: [
      ...files.map((file) => ({ file })),
      // Not cp_r: stylesheets, scripts and migrations name the Base Project too.
      ...folders.map((folder) => ({ file: `${folder}/**`, ...hasDotName(folder) && { match_dot: true } })),
      ...VERBATIM_FOLDERS.filter(isFolder).map((folder) => ({ cp_r: folder }))
    ],
    paths: [...files, ...folders.flatMap((folder) => snapshot.under(folder))]
  };
}
function isBaseLib(name, baseName) {
  return name === baseName || name === `${baseName}_web`;
}
function namedInMixFile(snapshot) {
  const quoted = codeOf(snapshot, ["mix.exs"]).matchAll(/"(?:\.\/)?([\w.-]+(?:\/[\w.-]+)*)\/?"/g);
  return [...quoted].map(([, path = ""]) => path).filter((path) => !NEVER_SHARED.test(path));
}
function withoutNested(folders) {
  return folders.filter((folder) => !folders.some((outer) => folder.startsWith(`${outer}/`)));
}

export {
  surveyProject,
  codeOf,
  findSharedFiles,
  isBaseLib,
  createFiles,
  ACTION,
  schemaComment
};
