import { isAbsolute, resolve } from "node:path";
import { remember } from "../support/collections.ts";
import { caseless } from "../support/paths.ts";
import { configError, ErrorCollector } from "../support/problem.ts";
import { redact } from "../support/secrets.ts";
import type { BaseProject } from "./base-project.ts";
import { isLiquid } from "./liquid/templates.ts";
import type { Target } from "./model.ts";

export type Place =
  { readonly kind: "github"; readonly fullName: string } | { readonly kind: "git"; readonly url: string };

/** An app and its target's settings. */
export interface Tenant {
  readonly app: string;
  readonly target: Target;
}

interface Claim extends Tenant {
  readonly target: Target & { readonly repository: string };
  readonly place: Place;
}

/** Where one app goes. */
export interface Route extends Claim {
  /** The other apps that go to the same repository. */
  readonly neighbours: readonly Claim[];
}

export interface TargetOptions {
  /** A Liquid pattern that stands in for the Blueprint's `target.repository`. */
  readonly repositoryOverride?: string | undefined;
  /** Whether the user picked the apps by name. */
  readonly appsAreNamed?: boolean | undefined;
  /** Where `owner/name` targets are. */
  readonly serverUrl?: string;
}

const OWNER_AND_NAME = /^\w[\w.-]*\/(?!\.+$)[\w.-]+$/;
/** With a scheme, or as `user@host:path`. `helper::address` is left out, since it would run a program. */
const GIT_URL = /^(?:(?:https?|ssh|git|file):\/\/|\w[^/:\s]*:(?!:|\/\/))[^\p{Cc}]+$/u;
/** The rules of `git check-ref-format --branch`. */
const BAD_BRANCH = /^[-/]|^(@|HEAD)$|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(^|\/)\.|\.lock(\/|$)|[/.]$/u;

/** Where each of `apps` goes. Every error in the settings is found here, before any target is touched. */
export function resolveTargets(
  project: BaseProject,
  apps: readonly string[],
  { repositoryOverride: override, appsAreNamed, serverUrl = "" }: TargetOptions,
): Route[] {
  // `sync crew --repository ../crew.git` does not say that the other apps go there too.
  const overrideForOthers = appsAreNamed && !isLiquid(override ?? "") ? undefined : override;
  const errors = new ErrorCollector();
  const all = project.appNames.flatMap((app) => {
    if (apps.includes(app)) return errors.attempt(() => claimOf(project, app, override)) ?? [];
    // An app that is not delivered now matters only if it claims the same target.
    return new ErrorCollector().attempt(() => claimOf(project, app, overrideForOthers)) ?? [];
  });
  const claims = new Map<string, Claim[]>();
  const claimsOn = ({ place }: Claim): Claim[] => remember(claims, identityOf(place, serverUrl), () => []);
  for (const claim of all) {
    for (const rival of claimsOn(claim)) {
      if (apps.includes(rival.app) || apps.includes(claim.app)) errors.attempt(() => checkApart(rival, claim));
    }
    claimsOn(claim).push(claim);
  }
  errors.throwIfAny();
  return apps
    .flatMap((app) => all.find((claim) => claim.app === app) ?? [])
    .map((claim) => ({ ...claim, neighbours: claimsOn(claim).filter((other) => other !== claim) }));
}

/** The branch that takes the ejection during a conflict. */
export function incomingBranch({ branch }: Target): string {
  return `${branch}-incoming`;
}

/** For two apps that go to the same branch of one repository. */
export function checkFoldersApart(one: Tenant, other: Tenant): void {
  const [a, b] = [one.target.path, other.target.path];
  if (a === "" && b === "") {
    throw configError(`${one.app} and ${other.app} have the same target and the same base branch`, {
      hint: `each would remove the other's files. Give each its own repository, as in acme/{{ app.name.hyphen }}, or its own target.path.`,
    });
  }
  const holds = (outer: string, inner: string): boolean =>
    outer === "" || `${caseless(inner)}/`.startsWith(`${caseless(outer)}/`);
  if (!holds(a, b) && !holds(b, a)) return;
  const whereIs = ({ app, target }: Tenant): string => `${app} (${target.path ? `"${target.path}"` : "the root"})`;
  throw configError(`the paths of ${whereIs(one)} and ${whereIs(other)} overlap in their target`, {
    hint: "one would remove the other's files. Give each a target.path of its own, as in apps/{{ app.name.hyphen }}. Letter case does not keep two paths apart.",
  });
}

function claimOf(project: BaseProject, app: string, override: string | undefined): Claim {
  const { repository, ...settings } = project.target(project.app(app), override);
  if (repository === undefined) {
    throw configError(`${app} has no target repository`, {
      hint: "set target.repository in uniform.yml, such as acme/{{ app.name.hyphen }}, or give the repository option.",
    });
  }
  for (const name of [settings.branch, settings.base]) {
    if (name === undefined || !BAD_BRANCH.test(name)) continue;
    throw configError(`${JSON.stringify(name)} in the target of ${app} is not a name that git allows for a branch`);
  }
  const place = placeOf(repository, project.snapshot.folder, app);
  if (settings.verified) checkVerifiable(app, settings, place);
  return { app, target: { ...settings, repository }, place };
}

function checkVerifiable(app: string, { commits }: Target, place: Place): void {
  if (commits === "each") {
    throw configError(`the target of ${app} has both verified: true and commits: each`, {
      hint: "GitHub signs no commit that names an author. Drop one of them. With commits: each, a signing key can sign.",
    });
  }
  if (place.kind === "git") {
    throw configError(`the target of ${app} has verified: true, but is a git URL or a path`, {
      hint: "only GitHub can sign that way. Name the target as owner/name, or set verified: false and give a signing key.",
    });
  }
}

function placeOf(repository: string, folder: string, app: string): Place {
  if (isAbsolute(repository) || repository.startsWith(".")) return { kind: "git", url: resolve(folder, repository) };
  if (OWNER_AND_NAME.test(repository)) return { kind: "github", fullName: repository.replace(/\.git$/, "") };
  if (GIT_URL.test(repository)) return { kind: "git", url: repository };
  throw configError(`the target of ${app}, ${JSON.stringify(redact(repository))}, is not a repository`, {
    hint: "write owner/name, a git URL, or a path that is absolute or starts with a dot.",
  });
}

/** The same for the usual spellings of one repository. */
function identityOf(place: Place, serverUrl: string): string {
  const url = place.kind === "github" ? `${serverUrl}/${place.fullName}` : place.url.replace(/^file:\/\//, "");
  const bare = url.replace(/\/?(\.git)?\/*$/, "");
  return isAbsolute(bare)
    ? bare
    : bare
        .replace(/^(\w+:\/\/)?([^/@]*@)?/, "")
        .replace(":", "/")
        .toLowerCase();
}

function checkApart(one: Claim, other: Claim): void {
  if (one.target.base === other.target.base) checkFoldersApart(one, other);
  const branchesOf = ({ target }: Claim): string[] => [target.branch, incomingBranch(target)];
  if (branchesOf(one).some((name) => branchesOf(other).includes(name))) {
    throw configError(`${one.app} and ${other.app} have the same target and the same branch`, {
      hint: "give each its own target.branch.",
    });
  }
}
