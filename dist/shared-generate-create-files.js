import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  KINDS,
  kindOf
} from "./shared-elixir-kind.js";
import {
  statIfPresent
} from "./shared-git-disk.js";
import {
  findYaml
} from "./shared-project-layout.js";
import {
  readYamlBlueprint
} from "./shared-project-edits.js";
import {
  parentsOf
} from "./shared-support-paths.js";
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

// src/generate/scaffolding.ts
function scaffoldingOf(snapshot) {
  const path = findYaml(snapshot, "");
  const blueprint = path === void 0 ? path : new ErrorCollector().attempt(() => readYamlBlueprint(snapshot, path));
  const guessed = blueprint ? void 0 : [...KINDS.values()].find((kind) => kind.fits(snapshot));
  return (guessed ?? kindOf(blueprint ?? {})).scaffolding(snapshot);
}

export {
  createFiles,
  scaffoldingOf
};
