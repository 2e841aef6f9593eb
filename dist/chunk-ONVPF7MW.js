import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  loadProject
} from "./chunk-ZB6VMCYO.js";
import {
  remember
} from "./chunk-FCPGJ5WH.js";
import {
  UserError
} from "./chunk-5QNE3LKR.js";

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
