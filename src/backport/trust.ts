/** A target may belong to another company. These are the parts of the Base Project that its changes never reach. */
import { posix } from "node:path";
import { leftoversIn, leftoversInBytes } from "../eject/fences/leftovers.ts";
import { type Blob, type FileEntry, MODE } from "../git/blob.ts";
import { readPointer } from "../git/lfs.ts";
import type { BaseProject, ResolvedApp } from "../project/base-project.ts";
import { LIMITS, MEGABYTE } from "../support/limits.ts";
import { isSafePath } from "../support/paths.ts";

/** What a host or a hook runs with the Base Project's rights, and what says who must review a change. */
const AUTOMATION = [
  /^\.(?:github|gitea|forgejo|gitlab|circleci|buildkite|woodpecker|semaphore|teamcity|tekton|azure-pipelines)\//,
  /^\.?(?:gitlab-ci|travis|drone|woodpecker|cirrus|appveyor|(?:azure|bitbucket)-pipelines|cloudbuild|buildspec)\.ya?ml$/,
  /^\.(?:husky|githooks|lefthook)\/|^\.?(?:lefthook(?:-local)?|pre-commit-config|simple-git-hooks|huskyrc)(?:\.\w+)?$/,
  /^(?:action\.ya?ml|jenkinsfile|(?:docs\/)?codeowners)$/,
];
/** They name filters, remotes, and the files that stay out of commits and ejections, such as secrets. */
const GIT_FILE = /(?:^|\/)(?:\.git(?:attributes|modules|ignore|config)|\.lfsconfig|gi\w{4}~\d)$/;
const MANIFEST_NAME = /(?:^|\/)uniform\.(?:ya?ml|exs)$/;
/** Control and formatting characters, bytes that are not UTF-8, and what Windows takes for a separator. */
const ODD_CHARACTER = /[\p{Cc}\p{Cf}\p{Cs}\uFFFD\\:]/u;

export const FENCE_REFUSAL = "a target may not add, move or remove a fence or a slot";

/** One spelling for all the names that macOS or Windows would take for the same. */
export function foldPath(path: string): string {
  return path
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[. ]+(?=\/|$)/g, "");
}

/** Why a path that the target made up cannot be used. */
export function refuseName(path: string): string | undefined {
  if (!isSafePath(path)) return "the path leads outside the project or into .git";
  return ODD_CHARACTER.test(path) ? "the name holds a character that is not safe in a path" : undefined;
}

/** Why a file of the target cannot be taken, wherever it would go. */
export function refuseContent(file: FileEntry): string | undefined {
  if (file.mode === MODE.link) return "a target may not add or change a link";
  if (file.mode === MODE.submodule) return "a target may not add or change a submodule";
  if (file.blob.size > LIMITS.textBytes) return `the file is larger than ${LIMITS.textBytes / MEGABYTE} MB`;
  return readPointer(file.blob) && "the file is in Git LFS, and its content stays in the target";
}

/** Why the target of `app` may not write, create or delete the Base Project's file at `source`. */
export function refuseSource(project: BaseProject, app: ResolvedApp, source: string): string | undefined {
  const what = guardedAs(project, app, source);
  return what && `${source} ${what}, which a target may not change`;
}

function guardedAs(project: BaseProject, app: ResolvedApp, source: string): string | undefined {
  const { blueprint, snapshot, manifests, layout } = project;
  const folded = foldPath(source);
  if (layout.isConfiguration(source) || MANIFEST_NAME.test(folded)) return "is a Blueprint or a manifest";
  if (isTemplatePath(project, source)) return "is a template";
  if (AUTOMATION.some((pattern) => pattern.test(folded))) return "belongs to the Base Project's workflows";
  if (GIT_FILE.test(folded)) return "is one of git's own files";
  if (blueprint.sources().includes(source) && !blueprint.passages().has(source)) return "is part of the Blueprint";
  const words = blueprint.afterEject.flatMap(({ script }) => script.split(/[\s"'`;&|<>()=]+/));
  if (words.some((word) => word !== "" && posix.normalize(word) === source)) return "is named by after_eject";
  if (snapshot.files.get(source)?.mode === MODE.submodule) return "is a submodule";
  const owner = layout.ownerOf(source);
  if (owner === undefined || owner === app.id) return undefined;
  if (manifests.has(owner)) return "is in the folder of another app";
  return layout.libNames.has(owner) && !app.libDeps.includes(owner)
    ? "is in a lib that the app does not get"
    : undefined;
}

export function isTemplatePath({ blueprint: { templates, templateEngines } }: BaseProject, path: string): boolean {
  if (templates === undefined || !(templates === "" || path.startsWith(`${templates}/`))) return false;
  return posix.extname(path) in templateEngines;
}

/** All that reads as a fence or a slot, in any comment and any spelling, and also where it is only shown. */
export function fencesIn(content: string | Blob | undefined): string {
  if (content === undefined) return "";
  const found = typeof content === "string" ? leftoversIn([], content) : leftoversInBytes([], content);
  return found.map(({ excerpt, closedAt }) => `${excerpt} ${closedAt !== undefined}\n`).join("");
}
