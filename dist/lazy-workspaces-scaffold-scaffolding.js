"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  workspaceScaffolding: () => workspaceScaffolding
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_kind_yaml_text = require("./shared-kind-yaml-text.js");
var import_shared_yaml_dist_compose_compose_collection = require("./shared-yaml-dist-compose-compose-collection.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_shared_runtime = require("./shared-runtime.js");
function workspaceScaffolding(_snapshot) {
  return {
    firstRules: () => ({
      sections: [
        (0, import_shared_kind_yaml_text.commented)("Apps and libs are the packages of a JavaScript workspace.", { kind: "workspaces" }),
        (0, import_shared_kind_yaml_text.commented)("Refuses an app if a rule gives it files from another app's folder.", { strict: true }),
        (0, import_shared_kind_yaml_text.commented)("What an app's repository keeps of its own.", { preserve: [".github"] })
      ],
      doubts: []
    }),
    warnings: [],
    nextSteps: ["Mark each app with an empty uniform.yml in its folder"],
    plan: (what) => {
      throw (0, import_shared_support_problem.usageError)(`a workspace's ${what} is made with its package manager`);
    }
  };
}
module.exports = { ...module.exports };
