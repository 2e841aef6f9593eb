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
  explainDep: () => explainDep,
  explainDeps: () => explainDeps
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_util = require("node:util");
function explainDeps(project, app) {
  const explain = (kind, names) => names.map((name) => explainDep(project, app.deps[kind].get(name)));
  return {
    app: app.id,
    lib_deps: explain("lib", app.libDeps),
    mix_deps: explain("mix", app.packageDeps),
    extra: [...app.extra].map(([key, { data, location }]) => ({ key, value: data, at: (0, import_shared_support_problem.formatLocation)(location) }))
  };
}
function explainDep({ blueprint, manifests }, dep) {
  const links = [dep];
  for (let link = dep.via; link; link = link.via) links.unshift(link);
  const asks = ({ libDeps, packageDeps }) => [...libDeps, ...packageDeps].some(({ location }) => (0, import_node_util.isDeepStrictEqual)(location, links[0]?.reference.location));
  const [profile] = [...blueprint.profiles].find(([, layer]) => asks(layer)) ?? [];
  return {
    name: dep.name,
    is_app: dep.kind === "lib" && manifests.has(dep.name) || void 0,
    from: profile !== void 0 ? "profile" : asks(blueprint.always) ? "always" : "manifest",
    profile,
    chain: links.map(({ kind, name, reference }) => ({ kind, name, at: (0, import_shared_support_problem.formatLocation)(reference.location) }))
  };
}
module.exports = { ...module.exports };
