import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  filesAt
} from "./shared-elixir-modules-compilation.js";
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
} from "./shared-elixir-mix-claims.js";
import {
  Repository
} from "./shared-git-partial-clone.js";
import {
  parentsOf
} from "./shared-support-paths.js";
import {
  MAY_HOLD_MARKER,
  commentsIn,
  readMarker,
  statIfPresent
} from "./shared-eject-fences-comments.js";
import {
  remember,
  unique
} from "./shared-support-collections.js";
import {
  ErrorCollector,
  failure,
  usageError
} from "./shared-support-problem.js";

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

// src/generate/sources.ts
var Sources = class {
  constructor(snapshot) {
    this.snapshot = snapshot;
  }
  snapshot;
  known = /* @__PURE__ */ new Map();
  of(path) {
    return remember(
      this.known,
      path,
      () => readSource(path, new ErrorCollector().attempt(() => this.snapshot.readText(path)) ?? "")
    );
  }
  text(paths) {
    this.snapshot.preload(paths.filter((path) => !this.known.has(path)));
    return paths.map((path) => this.of(path).open).join("\n");
  }
  /** The same without comment lines. */
  code(paths) {
    return withoutComments(this.text(paths));
  }
  /** The apps that fences name, which may have no manifest yet. */
  fencedApps(paths) {
    return paths.flatMap(
      (path) => [...this.of(path).fences.values()].flatMap(({ kind, name }) => kind === "app" ? name : [])
    );
  }
};
function withoutComments(text) {
  return text.replace(/^[ \t]*#(?!\{).*/gm, "");
}
function readSource(path, text) {
  const fences = /* @__PURE__ */ new Map();
  if (!MAY_HOLD_MARKER.test(text)) return { whole: text, open: text, fences, hasMarker: false };
  const comments = commentsIn(path, text);
  const around = [];
  let hasMarker = false;
  const lines = text.split("\n").map((line, index) => {
    const marker = readMarker(line, comments)?.marker;
    hasMarker ||= marker !== void 0;
    if (marker?.kind === "app" || marker?.kind === "lib" || marker?.kind === "remove") {
      if (marker.closes) around.pop();
      else around.push(marker);
    }
    const fence = around.findLast(({ kind }) => kind !== "lib") ?? around.at(-1);
    if (fence) fences.set(index + 1, fence);
    return fence ? "" : line;
  });
  return { whole: text, open: lines.join("\n"), fences, hasMarker };
}

// src/generate/survey.ts
async function surveyProject(folder) {
  const repository = Repository.find(folder);
  const snapshot = snapshotWorkingTree(folder, repository);
  const isMix = snapshot.has("mix.exs");
  const parser = isMix ? await loadElixirParser() : void 0;
  const sources = new Sources(snapshot);
  return {
    ...findConfiguration(snapshot),
    repository,
    snapshot,
    isMix,
    sources,
    parser,
    packages: parser ? readMixPackages(snapshot, parser) : NO_PACKAGES,
    hasElixirBlueprint: /\bblueprint:/.test(
      withoutComments(
        uniformConfigFiles(snapshot).map((path) => sources.of(path).whole).join("\n")
      )
    )
  };
}

// src/generate/shared-files.ts
var LISTED_FOLDERS = ["config", "priv"];
var CONFIG_FILES = "config/{config,dev,test,prod,runtime}.exs";
var FOLDERS = [
  ...["assets", "web", "rel", "bin", "src", "include", "c_src", "native"],
  ...["test/support", "test/fixtures", "test/fixture", "fixture/vcr_cassettes"]
];
var FILES = [
  ...[".tool-versions", "mise.toml", "mise.lock", ".nvmrc", ".node-version", ".editorconfig", "Makefile"],
  ...[".credo.exs", ".iex.exs", ".dialyzer_ignore.exs", ".sobelow-conf", "coveralls.json"],
  ...["Dockerfile", ".dockerignore", "Procfile", "elixir_buildpack.config", "phoenix_static_buildpack.config"],
  ...["package.json", "package-lock.json", "yarn.lock", "pnpm-lock.yaml", "bun.lock"],
  ...["tsconfig.json", "brunch-config.js"]
];
var VERBATIM_FOLDERS = ["assets/vendor", "priv/static", "web/static/assets", "web/static/vendor"];
function usualPaths(snapshot) {
  const modules = snapshot.under("lib").flatMap((path) => /^lib\/(\w+)\.ex$/.exec(path)?.[1] ?? []);
  const entries = LISTED_FOLDERS.flatMap(
    (folder) => snapshot.under(folder).map((path) => path.split("/", 2).join("/"))
  );
  const paths = [
    ...[...modules, ...snapshot.foldersIn("lib")].flatMap(topFilesOf),
    ...FILES,
    CONFIG_FILES,
    ...entries,
    ...FOLDERS
  ];
  return unique(paths).filter((path) => filesAt(snapshot, path).length > 0);
}
function topFilesOf(name) {
  return [`lib/${name}.ex`, `test/${name}_test.exs`];
}
function isBaseLib(name, baseName) {
  return name === baseName || name === `${baseName}_web`;
}

export {
  VERBATIM_FOLDERS,
  usualPaths,
  topFilesOf,
  isBaseLib,
  createFiles,
  ACTION,
  schemaComment,
  surveyProject
};
