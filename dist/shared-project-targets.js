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
  checkFoldersApart: () => checkFoldersApart,
  incomingBranch: () => incomingBranch,
  resolveTargets: () => resolveTargets
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_shared_project_liquid_conditions = require("./shared-project-liquid-conditions.js");
var import_shared_support_paths = require("./shared-support-paths.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_path = require("node:path");
var OWNER_AND_NAME = /^\w[\w.-]*\/(?!\.+$)[\w.-]+$/;
var GIT_URL = /^(?:(?:https?|ssh|git|file):\/\/|\w[^/:\s]*:(?!:|\/\/))[^\p{Cc}]+$/u;
var BAD_BRANCH = /^[-/]|^(@|HEAD)$|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(^|\/)\.|\.lock(\/|$)|[/.]$/u;
function resolveTargets(project, apps, { repositoryOverride: override, appsAreNamed, serverUrl = "" }) {
  const overrideForOthers = appsAreNamed && !(0, import_shared_project_liquid_conditions.isLiquid)(override ?? "") ? void 0 : override;
  const errors = new import_shared_support_problem.ErrorCollector();
  const all = project.appNames.flatMap((app) => {
    if (apps.includes(app)) return errors.attempt(() => claimOf(project, app, override)) ?? [];
    return new import_shared_support_problem.ErrorCollector().attempt(() => claimOf(project, app, overrideForOthers)) ?? [];
  });
  const claims = /* @__PURE__ */ new Map();
  const claimsOn = ({ place }) => (0, import_shared_support_collections.remember)(claims, identityOf(place, serverUrl), () => []);
  for (const claim of all) {
    for (const rival of claimsOn(claim)) {
      if (apps.includes(rival.app) || apps.includes(claim.app)) errors.attempt(() => checkApart(rival, claim));
    }
    claimsOn(claim).push(claim);
  }
  errors.throwIfAny();
  return apps.flatMap((app) => all.find((claim) => claim.app === app) ?? []).map((claim) => ({ ...claim, neighbours: claimsOn(claim).filter((other) => other !== claim) }));
}
function incomingBranch({ branch }) {
  return `${branch}-incoming`;
}
function checkFoldersApart(one, other) {
  const [a, b] = [one.target.path, other.target.path];
  if (a === "" && b === "") {
    throw (0, import_shared_support_problem.configError)(`${one.app} and ${other.app} have the same target and the same base branch`, {
      hint: `each would remove the other's files. Give each its own repository, as in acme/{{ app.name.hyphen }}, or its own target.path.`
    });
  }
  const holds = (outer, inner) => outer === "" || `${(0, import_shared_support_paths.caseless)(inner)}/`.startsWith(`${(0, import_shared_support_paths.caseless)(outer)}/`);
  if (!holds(a, b) && !holds(b, a)) return;
  const whereIs = ({ app, target }) => `${app} (${target.path ? `"${target.path}"` : "the root"})`;
  throw (0, import_shared_support_problem.configError)(`the paths of ${whereIs(one)} and ${whereIs(other)} overlap in their target`, {
    hint: "one would remove the other's files. Give each a target.path of its own, as in apps/{{ app.name.hyphen }}. Letter case does not keep two paths apart."
  });
}
function claimOf(project, app, override) {
  const { repository, ...settings } = project.target(project.app(app), override);
  if (repository === void 0) {
    throw (0, import_shared_support_problem.configError)(`${app} has no target repository`, {
      hint: "set target.repository in uniform.yml, such as acme/{{ app.name.hyphen }}, or give the repository option."
    });
  }
  for (const name of [settings.branch, settings.base]) {
    if (name === void 0 || !BAD_BRANCH.test(name)) continue;
    throw (0, import_shared_support_problem.configError)(`${JSON.stringify(name)} in the target of ${app} is not a name that git allows for a branch`);
  }
  const place = placeOf(repository, project.snapshot.folder, app);
  if (settings.verified) checkVerifiable(app, settings, place);
  return { app, target: { ...settings, repository }, place };
}
function checkVerifiable(app, { commits }, place) {
  if (commits === "each") {
    throw (0, import_shared_support_problem.configError)(`the target of ${app} has both verified: true and commits: each`, {
      hint: "GitHub signs no commit that names an author. Drop one of them. With commits: each, a signing key can sign."
    });
  }
  if (place.kind === "git") {
    throw (0, import_shared_support_problem.configError)(`the target of ${app} has verified: true, but is a git URL or a path`, {
      hint: "only GitHub can sign that way. Name the target as owner/name, or set verified: false and give a signing key."
    });
  }
}
function placeOf(repository, folder, app) {
  if ((0, import_node_path.isAbsolute)(repository) || repository.startsWith(".")) return { kind: "git", url: (0, import_node_path.resolve)(folder, repository) };
  if (OWNER_AND_NAME.test(repository)) return { kind: "github", fullName: repository.replace(/\.git$/, "") };
  if (GIT_URL.test(repository)) return { kind: "git", url: repository };
  throw (0, import_shared_support_problem.configError)(`the target of ${app}, ${JSON.stringify((0, import_shared_support_secrets.redact)(repository))}, is not a repository`, {
    hint: "write owner/name, a git URL, or a path that is absolute or starts with a dot."
  });
}
function identityOf(place, serverUrl) {
  const url = place.kind === "github" ? `${serverUrl}/${place.fullName}` : place.url.replace(/^file:\/\//, "");
  const bare = url.replace(/\/?(\.git)?\/*$/, "");
  return (0, import_node_path.isAbsolute)(bare) ? bare : bare.replace(/^(\w+:\/\/)?([^/@]*@)?/, "").replace(":", "/").toLowerCase();
}
function checkApart(one, other) {
  if (one.target.base === other.target.base) checkFoldersApart(one, other);
  const branchesOf = ({ target }) => [target.branch, incomingBranch(target)];
  if (branchesOf(one).some((name) => branchesOf(other).includes(name))) {
    throw (0, import_shared_support_problem.configError)(`${one.app} and ${other.app} have the same target and the same branch`, {
      hint: "give each its own target.branch."
    });
  }
}
module.exports = { ...module.exports };
