import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  parentsOf
} from "./shared-support-paths.js";
import {
  globTest
} from "./shared-project-globs.js";

// src/project/preserve.ts
function preservedBy(globs) {
  const tests = [".git", ...globs].map((glob) => globTest(glob));
  const isListed = (path) => tests.some((test) => test(path));
  return (path) => isListed(path) || parentsOf(path).some(isListed);
}

export {
  preservedBy
};
