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
  createClient: () => import_shared_github_client.createClient
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_github_client = require("./shared-github-client.js");
var import_shared_octokit_auth_token_dist_bundle_index = require("./shared-octokit-auth-token-dist-bundle-index.js");
var import_shared_github_api_error = require("./shared-github-api-error.js");
var import_shared_support_network = require("./shared-support-network.js");
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_shared_runtime = require("./shared-runtime.js");
module.exports = { ...module.exports };
