import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  redact
} from "./shared-support-secrets.js";
import {
  isLiquid
} from "./shared-project-liquid-conditions.js";
import {
  caseless
} from "./shared-support-paths.js";
import {
  remember
} from "./shared-support-collections.js";
import {
  ErrorCollector,
  configError
} from "./shared-support-problem.js";

// src/project/targets.ts
import { isAbsolute, resolve } from "node:path";
var OWNER_AND_NAME = /^\w[\w.-]*\/(?!\.+$)[\w.-]+$/;
var GIT_URL = /^(?:(?:https?|ssh|git|file):\/\/|\w[^/:\s]*:(?!:|\/\/))[^\p{Cc}]+$/u;
var BAD_BRANCH = /^[-/]|^(@|HEAD)$|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(^|\/)\.|\.lock(\/|$)|[/.]$/u;
function resolveTargets(project, apps, { repositoryOverride: override, appsAreNamed, serverUrl = "" }) {
  const overrideForOthers = appsAreNamed && !isLiquid(override ?? "") ? void 0 : override;
  const errors = new ErrorCollector();
  const all = project.appNames.flatMap((app) => {
    if (apps.includes(app)) return errors.attempt(() => claimOf(project, app, override)) ?? [];
    return new ErrorCollector().attempt(() => claimOf(project, app, overrideForOthers)) ?? [];
  });
  const claims = /* @__PURE__ */ new Map();
  const claimsOn = ({ place }) => remember(claims, identityOf(place, serverUrl), () => []);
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
    throw configError(`${one.app} and ${other.app} have the same target and the same base branch`, {
      hint: `each would remove the other's files. Give each its own repository, as in acme/{{ app.name.hyphen }}, or its own target.path.`
    });
  }
  const holds = (outer, inner) => outer === "" || `${caseless(inner)}/`.startsWith(`${caseless(outer)}/`);
  if (!holds(a, b) && !holds(b, a)) return;
  const whereIs = ({ app, target }) => `${app} (${target.path ? `"${target.path}"` : "the root"})`;
  throw configError(`the paths of ${whereIs(one)} and ${whereIs(other)} overlap in their target`, {
    hint: "one would remove the other's files. Give each a target.path of its own, as in apps/{{ app.name.hyphen }}. Letter case does not keep two paths apart."
  });
}
function claimOf(project, app, override) {
  const { repository, ...settings } = project.target(project.app(app), override);
  if (repository === void 0) {
    throw configError(`${app} has no target repository`, {
      hint: "set target.repository in uniform.yml, such as acme/{{ app.name.hyphen }}, or give the repository option."
    });
  }
  for (const name of [settings.branch, settings.base]) {
    if (name === void 0 || !BAD_BRANCH.test(name)) continue;
    throw configError(`${JSON.stringify(name)} in the target of ${app} is not a name that git allows for a branch`);
  }
  const place = placeOf(repository, project.snapshot.folder, app);
  if (settings.verified) checkVerifiable(app, settings, place);
  return { app, target: { ...settings, repository }, place };
}
function checkVerifiable(app, { commits }, place) {
  if (commits === "each") {
    throw configError(`the target of ${app} has both verified: true and commits: each`, {
      hint: "GitHub signs no commit that names an author. Drop one of them. With commits: each, a signing key can sign."
    });
  }
  if (place.kind === "git") {
    throw configError(`the target of ${app} has verified: true, but is a git URL or a path`, {
      hint: "only GitHub can sign that way. Name the target as owner/name, or set verified: false and give a signing key."
    });
  }
}
function placeOf(repository, folder, app) {
  if (isAbsolute(repository) || repository.startsWith(".")) return { kind: "git", url: resolve(folder, repository) };
  if (OWNER_AND_NAME.test(repository)) return { kind: "github", fullName: repository.replace(/\.git$/, "") };
  if (GIT_URL.test(repository)) return { kind: "git", url: repository };
  throw configError(`the target of ${app}, ${JSON.stringify(redact(repository))}, is not a repository`, {
    hint: "write owner/name, a git URL, or a path that is absolute or starts with a dot."
  });
}
function identityOf(place, serverUrl) {
  const url = place.kind === "github" ? `${serverUrl}/${place.fullName}` : place.url.replace(/^file:\/\//, "");
  const bare = url.replace(/\/?(\.git)?\/*$/, "");
  return isAbsolute(bare) ? bare : bare.replace(/^(\w+:\/\/)?([^/@]*@)?/, "").replace(":", "/").toLowerCase();
}
function checkApart(one, other) {
  if (one.target.base === other.target.base) checkFoldersApart(one, other);
  const branchesOf = ({ target }) => [target.branch, incomingBranch(target)];
  if (branchesOf(one).some((name) => branchesOf(other).includes(name))) {
    throw configError(`${one.app} and ${other.app} have the same target and the same branch`, {
      hint: "give each its own target.branch."
    });
  }
}

export {
  resolveTargets,
  incomingBranch,
  checkFoldersApart
};
