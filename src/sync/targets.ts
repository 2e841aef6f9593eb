import { isAbsolute, resolve } from "node:path";
import type { BaseProject } from "../project/base-project.ts";
import type { Target } from "../project/model.ts";
import { incomingBranch } from "../reconcile/job.ts";
import { configError, ErrorCollector } from "../support/problem.ts";
import { redact } from "../support/secrets.ts";

export type Place =
  { readonly kind: "github"; readonly fullName: string } | { readonly kind: "git"; readonly url: string };

export interface Delivery {
  readonly app: string;
  readonly target: Target & { readonly repository: string };
  readonly place: Place;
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
  override: string | undefined,
  serverUrl: string,
): Delivery[] {
  const errors = new ErrorCollector();
  const all = project.appNames.flatMap((app) => {
    // An app that is not delivered now matters only if it claims the same target.
    const collector = apps.includes(app) ? errors : new ErrorCollector();
    return collector.attempt(() => deliveryOf(project, app, override)) ?? [];
  });
  const claims = new Map<string, Delivery[]>();
  for (const delivery of all) {
    const key = identityOf(delivery.place, serverUrl);
    const rivals = claims.get(key) ?? [];
    for (const rival of rivals) {
      if (apps.includes(rival.app) || apps.includes(delivery.app)) errors.attempt(() => checkApart(rival, delivery));
    }
    claims.set(key, [...rivals, delivery]);
  }
  errors.throwIfAny();
  return apps.flatMap((app) => all.find((delivery) => delivery.app === app) ?? []);
}

function deliveryOf(project: BaseProject, app: string, override: string | undefined): Delivery {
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
  return { app, target: { ...settings, repository }, place: placeOf(repository, project.snapshot.folder, app) };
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

function checkApart(one: Delivery, other: Delivery): void {
  const both = `${one.app} and ${other.app} have the same target, ${redact(one.target.repository)},`;
  if (one.target.base === other.target.base) {
    throw configError(`${both} and the same base branch`, {
      hint: "each would remove the other's files. Give each its own repository, as in acme/{{ app.name.hyphen }}.",
    });
  }
  const branchesOf = ({ target }: Delivery): string[] => [target.branch, incomingBranch(target)];
  if (branchesOf(one).some((name) => branchesOf(other).includes(name))) {
    throw configError(`${both} and the same branch`, { hint: "give each its own target.branch." });
  }
}
