import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  FETCH,
  talkToRemote
} from "./chunk-DXTTQFML.js";
import {
  isApiError
} from "./chunk-FNJ5LZWA.js";
import {
  redact
} from "./chunk-3OLUZV6U.js";
import {
  remember
} from "./chunk-FCPGJ5WH.js";
import {
  ErrorCollector,
  configError,
  failure
} from "./chunk-5QNE3LKR.js";

// src/sync/targets.ts
import { isAbsolute as isAbsolute2, resolve } from "node:path";

// src/git/remote.ts
import { existsSync, readFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
var RemoteError = class extends Error {
  constructor(operation, output) {
    super(output);
    this.operation = operation;
    this.output = output;
  }
  operation;
  output;
};
var NAME = "uniform-eject-target";
var WITHOUT_BLOBS = [
  // Given for the one command, so that git does not write them down and fetch blobs on its own later.
  [`remote.${NAME}.promisor`, "true"],
  [`remote.${NAME}.partialCloneFilter`, "blob:none"],
  ["fetch.fsckObjects", "false"]
];
var LOCAL_UPLOAD_PACK = "git -c uploadpack.allowFilter=true -c uploadpack.allowAnySHA1InWant=true upload-pack";
var PUSH = ["push", "--porcelain", "--progress", "--no-thin", "--no-signed", "--no-follow-tags"];
var PUSH_SETTINGS = [
  ["push.pushOption", ""],
  ["push.negotiate", "false"],
  ["push.recurseSubmodules", "no"],
  // The sparse walk would take a moved file, whose blob we lack, for one that has to be sent.
  ["pack.useSparse", "false"]
];
function objectsInPlace(url) {
  const gitFolder = isAbsolute(url) && [join(url, ".git"), url].find((folder) => existsSync(join(folder, "objects")));
  return gitFolder && !existsSync(join(gitFolder, "shallow")) ? join(gitFolder, "objects") : void 0;
}
var Remote = class {
  constructor(scratch, url, credentials) {
    this.scratch = scratch;
    this.url = url;
    this.credentials = credentials;
  }
  scratch;
  url;
  credentials;
  /** Asking for HEAD makes the server list all its refs, which may be many. */
  async listRefs(withHead) {
    const { stdout } = await this.run("read", ["ls-remote", withHead ? "--symref" : "--heads", NAME]);
    const branches = /* @__PURE__ */ new Map();
    for (const [, id = "", name = ""] of stdout.matchAll(/^(\w+)\trefs\/heads\/(.+)$/gm)) branches.set(name, id);
    return { branches, head: /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(stdout)?.[1] };
  }
  /** The branch that an empty repository expects first. Only a clone is told. */
  async unbornBranch() {
    const probe = join(this.scratch.folder, "probe");
    const alias = [
      [`url.${this.url}.insteadOf`, `${NAME}:`],
      ["init.defaultBranch", "main"]
    ];
    await this.run("read", ["clone", "--bare", `${NAME}:`, probe], alias);
    return readFileSync(join(probe, "HEAD"), "utf8").replace("ref: refs/heads/", "").trim();
  }
  /** Fetches commits and their trees, `depth` commits deep, and none of their files. */
  async fetch(commits, depth) {
    if (this.scratch.targetObjects) return;
    const refspecs = commits.map((id) => `${id}:refs/fetched/${id}`);
    await this.run("read", [...FETCH, "--filter=blob:none", `--depth=${depth}`, NAME, ...refspecs], WITHOUT_BLOBS);
  }
  async fetchBlobs(ids) {
    const settings = [...WITHOUT_BLOBS, ["fetch.negotiationAlgorithm", "noop"]];
    const batch = 2e3;
    for (let at = 0; at < ids.length; at += batch) {
      await this.run("read", [...FETCH, "--filter=blob:none", NAME, ...ids.slice(at, at + batch)], settings);
    }
  }
  /** Creates the branch or moves it forward. Anything else is refused. */
  async push(branch, commit) {
    await this.scratch.write();
    await this.run("push", [...PUSH, NAME, `${commit}:refs/heads/${branch}`], PUSH_SETTINGS);
  }
  /** Deletes the branch, unless it has moved on from `tip`. */
  async delete(branch, tip) {
    const ref = `refs/heads/${branch}`;
    await this.run("push", [...PUSH, `--force-with-lease=${ref}:${tip}`, NAME, `:${ref}`], PUSH_SETTINGS);
  }
  async run(operation, args, settings = []) {
    const { scratch, url, credentials } = this;
    const remote = [[`remote.${NAME}.url`, url]];
    if (isAbsolute(url) || url.startsWith("file://")) remote.push([`remote.${NAME}.uploadPack`, LOCAL_UPLOAD_PACK]);
    const environment = { GIT_DIR: scratch.folder, ...operation === "push" && scratch.borrowing };
    const connection = { folder: scratch.folder, url, credentials, environment, settings: [...remote, ...settings] };
    const reply = await talkToRemote(connection, args);
    if (reply.succeeded) return reply;
    const refusals = reply.stdout.match(/(?<=^!\t\S+\t).*/gm) ?? [];
    throw new RemoteError(operation, [...refusals, reply.stderr].join("\n").replaceAll(`'${NAME}'`, "the target"));
  }
};

// src/reconcile/failures.ts
var NEEDS = 'the permissions "contents: write" and "pull-requests: write" (for a classic token, the scope "repo")';
function explainFailure(error, address) {
  const name = address.kind === "github" ? address.fullName : redact(address.url);
  if (error instanceof RemoteError) return explainGit(error, name, address.kind === "github");
  return isApiError(error) ? explainApi(error, name) : error;
}
function explainObstacle(obstacle) {
  const hint = "rename or delete that branch, or set target.branch to another name.";
  return obstacle.kind === "blocked" ? failure(`the branch "${obstacle.name}" cannot be created while "${obstacle.by}" exists`, { hint }) : failure(`the target has a branch "${obstacle.name}" that uniform-eject did not make`, { hint });
}
function sharedBase(one, other) {
  return configError(`${one} and ${other} have the same target and the same base branch`, {
    hint: "each would remove the other's files. Give each its own repository, as in acme/{{ app.name.hyphen }}."
  });
}
function explainGit({ operation, output: detail }, name, isGitHub) {
  const workflow = /refusing to allow .* to create or update workflow `?([^`\s]*)/.exec(detail)?.[1];
  if (workflow !== void 0) {
    return failure(
      `the token lacks the permission "workflows: write" (for a classic token, the scope "workflow"), which ${workflow} needs`,
      {
        detail,
        hint: "grant it, or stop ejecting workflows and add .github to `preserve`."
      }
    );
  }
  if (/Authentication failed|could not read (Username|Password)|Permission denied \(|error: 401/.test(detail)) {
    if (isGitHub) return badToken(detail);
    return failure(`${name} did not accept git's credentials`, {
      detail,
      hint: "a git URL gets no token: set up ssh or a credential helper, or name the target as owner/name."
    });
  }
  if (isGitHub && /error: 403/.test(detail))
    return lacks(`contents: ${operation === "push" ? "write" : "read"}`, name, detail);
  if (/repository .*not found|does not appear to be a git repository/i.test(detail)) return missing(name, isGitHub);
  if (operation === "read")
    return failure(`${name} could not be read`, { detail, hint: "check its address, and run again." });
  return failure(`the push to ${name} failed`, {
    detail,
    hint: /rejected/.test(detail) ? "let the target's rules and hooks accept this branch." : "run again: it goes on from here."
  });
}
function explainApi({ status, message: detail, response }, name) {
  if (status === 401) return badToken(detail);
  if (status === 404) return missing(name, true);
  if (/rate limit/i.test(detail)) {
    return failure("GitHub's rate limit was reached", { detail, hint: "run again later: it goes on from here." });
  }
  if (status === 403 && /not accessible/i.test(detail)) {
    const needed = response?.headers["x-accepted-github-permissions"]?.split(/[;,]/).at(-1)?.trim() ?? "pull_requests=write";
    return lacks(needed.replace("_", "-").replace("=", ": "), name, detail);
  }
  if (status < 500) return failure(`GitHub refused a request about ${name} with status ${status}`, { detail });
  const what = response ? `keeps answering with status ${status}` : "cannot be reached";
  return failure(`GitHub's API ${what}`, { detail, hint: "run again later: it goes on from here." });
}
function badToken(detail) {
  return failure(`GitHub did not accept the token: it is wrong or has expired. It needs ${NEEDS}`, {
    detail,
    hint: "make a new one. A GitHub App's token lasts an hour, so create it in the job that uses it."
  });
}
function lacks(permission, name, detail) {
  return failure(`the token lacks the permission "${permission}" on ${name}`, { detail, hint: `give it ${NEEDS}.` });
}
function missing(name, isGitHub) {
  if (!isGitHub)
    return failure(`there is no git repository at ${name}`, { hint: "create it, or change target.repository." });
  return failure(`the repository ${name} does not exist, or the token cannot see it`, {
    hint: "create it, or give the token access to it. A workflow's own token reaches no other repository."
  });
}

// src/reconcile/job.ts
var SEARCH_DEPTH = { expected: 2e3, possible: 200 };
var TargetMoved = class extends Error {
};
function incomingBranch({ branch }) {
  return `${branch}-incoming`;
}

// src/sync/targets.ts
var OWNER_AND_NAME = /^\w[\w.-]*\/(?!\.+$)[\w.-]+$/;
var GIT_URL = /^(?:(?:https?|ssh|git|file):\/\/|\w[^/:\s]*:(?!:|\/\/))[^\p{Cc}]+$/u;
var BAD_BRANCH = /^[-/]|^(@|HEAD)$|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(^|\/)\.|\.lock(\/|$)|[/.]$/u;
function resolveTargets(project, apps, override, serverUrl) {
  const errors = new ErrorCollector();
  const all = project.appNames.flatMap((app) => {
    const collector = apps.includes(app) ? errors : new ErrorCollector();
    return collector.attempt(() => claimOf(project, app, override)) ?? [];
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
  return { app, target: { ...settings, repository }, place: placeOf(repository, project.snapshot.folder, app) };
}
function placeOf(repository, folder, app) {
  if (isAbsolute2(repository) || repository.startsWith(".")) return { kind: "git", url: resolve(folder, repository) };
  if (OWNER_AND_NAME.test(repository)) return { kind: "github", fullName: repository.replace(/\.git$/, "") };
  if (GIT_URL.test(repository)) return { kind: "git", url: repository };
  throw configError(`the target of ${app}, ${JSON.stringify(redact(repository))}, is not a repository`, {
    hint: "write owner/name, a git URL, or a path that is absolute or starts with a dot."
  });
}
function identityOf(place, serverUrl) {
  const url = place.kind === "github" ? `${serverUrl}/${place.fullName}` : place.url.replace(/^file:\/\//, "");
  const bare = url.replace(/\/?(\.git)?\/*$/, "");
  return isAbsolute2(bare) ? bare : bare.replace(/^(\w+:\/\/)?([^/@]*@)?/, "").replace(":", "/").toLowerCase();
}
function checkApart(one, other) {
  if (one.target.base === other.target.base) throw sharedBase(one.app, other.app);
  const branchesOf = ({ target }) => [target.branch, incomingBranch(target)];
  if (branchesOf(one).some((name) => branchesOf(other).includes(name))) {
    throw configError(`${one.app} and ${other.app} have the same target and the same branch`, {
      hint: "give each its own target.branch."
    });
  }
}

export {
  RemoteError,
  objectsInPlace,
  Remote,
  explainFailure,
  explainObstacle,
  sharedBase,
  SEARCH_DEPTH,
  TargetMoved,
  incomingBranch,
  resolveTargets
};
