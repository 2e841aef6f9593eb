import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  usageError
} from "./shared-support-problem.js";

// src/explain/asked-path.ts
import { isAbsolute, posix, relative, sep } from "node:path";
function askedPath({ snapshot, blueprint }, given) {
  if (blueprint.ejectWith) {
    throw usageError("eject_with chooses the files, so no rule can explain a path", {
      location: blueprint.ejectWith.location,
      hint: "eject the app to see what it gets."
    });
  }
  const local = isAbsolute(given) ? relative(snapshot.folder, given) : given;
  const path = posix.normalize(local.replaceAll(sep, "/")).replace(/\/$/, "");
  if (path !== ".." && !path.startsWith("../")) return path;
  throw usageError(`${given} is outside the Base Project`, {
    hint: "give a path from the root of the Base Project or of the app."
  });
}

export {
  askedPath
};
