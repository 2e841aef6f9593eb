import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import "./shared-runtime.js";

// src/workspaces/check/checks.ts
var WORKSPACE_CHECKS = {
  filesToRead: () => [],
  async checkApp(_ejected, report) {
    report.warn({
      message: "the imports of a workspace are not checked",
      hint: "build the ejected app to check them."
    });
  }
};
export {
  WORKSPACE_CHECKS
};
