import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  formatLocation
} from "./shared-support-problem.js";

// src/explain/explain-deps.ts
import { isDeepStrictEqual } from "node:util";
function explainDeps(project, app) {
  const explain = (kind, names) => names.map((name) => explainDep(project, app.deps[kind].get(name)));
  return {
    app: app.id,
    lib_deps: explain("lib", app.libDeps),
    mix_deps: explain("mix", app.packageDeps),
    extra: [...app.extra].map(([key, { data, location }]) => ({ key, value: data, at: formatLocation(location) }))
  };
}
function explainDep({ blueprint, manifests }, dep) {
  const links = [dep];
  for (let link = dep.via; link; link = link.via) links.unshift(link);
  const asks = ({ libDeps, packageDeps }) => [...libDeps, ...packageDeps].some(({ location }) => isDeepStrictEqual(location, links[0]?.reference.location));
  const [profile] = [...blueprint.profiles].find(([, layer]) => asks(layer)) ?? [];
  return {
    name: dep.name,
    is_app: dep.kind === "lib" && manifests.has(dep.name) || void 0,
    from: profile !== void 0 ? "profile" : asks(blueprint.always) ? "always" : "manifest",
    profile,
    chain: links.map(({ kind, name, reference }) => ({ kind, name, at: formatLocation(reference.location) }))
  };
}

export {
  explainDeps,
  explainDep
};
