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
  readMixPackages: () => import_shared_elixir_mix_claims.readMixPackages
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_elixir_mix_claims = require("./shared-elixir-mix-claims.js");
var import_shared_elixir_mix_cut = require("./shared-elixir-mix-cut.js");
var import_shared_project_names = require("./shared-project-names.js");
var import_shared_project_claims = require("./shared-project-claims.js");
var import_shared_elixir_mix_definitions = require("./shared-elixir-mix-definitions.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_shared_runtime = require("./shared-runtime.js");
module.exports = { ...module.exports };
