import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  loadProject
} from "./shared-load-dependency-files.js";
import {
  remember
} from "./shared-support-collections.js";
import {
  UserError
} from "./shared-support-problem.js";

// src/affected/earlier-project.ts
var loaded = /* @__PURE__ */ new WeakMap();
function loadEarlierProject(snapshot) {
  return remember(
    loaded,
    snapshot,
    () => loadProject(snapshot).catch((error) => {
      if (error instanceof UserError) return error;
      throw error;
    })
  );
}

export {
  loadEarlierProject
};
