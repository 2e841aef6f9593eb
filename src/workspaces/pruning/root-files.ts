/** Takes the packages that stay behind out of the root's JSON and YAML files. */
import { posix } from "node:path";
import { type Document, type Part, partAt } from "../documents/document.ts";
import { Revision } from "../documents/revision.ts";
import { DEPENDENCY_FIELDS } from "../locks/fields.ts";
import { PACKAGE_JSON, PNPM_SETTINGS, YARN_SETTINGS } from "../locks/settings.ts";
import type { Share } from "../share.ts";
import { matchesFolder } from "../workspace.ts";
import type { Mentions } from "./mentions.ts";
import { pruneScripts } from "./scripts.ts";
import { Sweep } from "./sweep.ts";

const TOOL_FILE = /^(?:[jt]sconfig(?:\..+)?\.json|turbo\.jsonc?|(?:lerna|nx)\.json|\.changeset\/config\.json)$/;
/** A lock repeats these, so it alone says what goes from them. */
const LOCKED_KEYS = new Set(
  `overrides resolutions pnpm catalog catalogs patchedDependencies packageExtensions dependenciesMeta
  trustedDependencies ignoredOptionalDependencies onlyBuiltDependencies neverBuiltDependencies`.split(/\s+/),
);
const UNLOCKED_PNPM_KEYS = ["peerDependencyRules", "updateConfig", "allowedDeprecatedVersions", "hoistPattern"];
/** What these say is not about one package, or must stay for `check` to report it. */
const KEPT_KEYS = new Set(["name", "packageManager", "extends", "$schema", "repository", "homepage", "bugs"]);
const OWN_KEYS = new Set<string>([...DEPENDENCY_FIELDS, "scripts", "workspaces", "packages"]);

export function isRootFile(path: string): boolean {
  return [PACKAGE_JSON, PNPM_SETTINGS, YARN_SETTINGS].includes(path) || TOOL_FILE.test(path);
}

export function pruneRootFile(document: Document, share: Share, mentions: Mentions): Revision {
  const revision = new Revision(document);
  const { path, root } = document;
  const lists = [partAt(root, "packages"), partAt(root, "workspaces"), partAt(root, "workspaces", "packages")];
  for (const list of lists) if (list?.isList) prunePatterns(revision, list, share, mentions);
  if (path === PACKAGE_JSON) pruneManifest(revision, share, mentions);
  if (path.startsWith("turbo.")) pruneTasks(revision, mentions);

  const isInstallation = !TOOL_FILE.test(path);
  const isSpared = (key: string): boolean =>
    KEPT_KEYS.has(key) || (isInstallation && (LOCKED_KEYS.has(key) || OWN_KEYS.has(key)));
  const base = partAt(root, "compilerOptions", "baseUrl")?.text ?? ".";
  const namesLeft = (text: string): boolean =>
    mentions.namesLeft(text) || mentions.namesLeft(posix.join(base, text, "/"));
  const swept = [
    ...root.parts.filter(({ key }) => !isSpared(String(key))),
    partAt(root, "workspaces", "nohoist") ?? [],
    ...UNLOCKED_PNPM_KEYS.map((key) => partAt(root, "pnpm", key) ?? []),
  ].flat();
  const sweep = new Sweep(
    revision,
    mentions,
    path.includes("sconfig") ? namesLeft : (text) => mentions.namesLeft(text),
  );
  for (const part of swept) sweep.run(part);
  revision.removeComments((comment) => mentions.speaksOfLeft(comment));
  return revision;
}

/** A pattern stays while it finds a kept package. One that also spells out another gives way to the kept folders. */
function prunePatterns(revision: Revision, list: Part, share: Share, mentions: Mentions): void {
  const { kept, workspace } = share;
  for (const item of list.parts) {
    const pattern = item.text ?? ".";
    if (pattern.startsWith("!")) {
      const keepsOut = (path: string): boolean =>
        path.endsWith(`/${PACKAGE_JSON}`) && matchesFolder(pattern, posix.dirname(path));
      const isNeeded = kept.some(({ folder }) => workspace.snapshot.under(folder).some(keepsOut));
      if (!isNeeded && !pattern.startsWith("!**")) revision.remove(item);
    } else if (posix.normalize(`${pattern}/`) !== "./") {
      const found = kept.filter(({ folder }) => matchesFolder(pattern, folder));
      const spellsLeft =
        /[{(]/.test(pattern) &&
        workspace.members.filter(({ folder }) => matchesFolder(pattern, folder)).length > found.length;
      if (found.length === 0 || spellsLeft || mentions.namesLeft(pattern))
        revision.replace(item, ...found.map(({ folder }) => folder));
    }
  }
}

function pruneManifest(revision: Revision, { kept, rootLinks }: Share, mentions: Mentions): void {
  const { root } = revision.document;
  const stays = new Set(kept);
  for (const { field, name, member } of rootLinks)
    if (member.folder !== "" && !stays.has(member)) revision.remove(partAt(root, field, name));
  const scripts = partAt(root, "scripts")?.parts ?? [];
  const pruned = pruneScripts(new Map(scripts.map(({ key, text = "" }) => [String(key), text])), mentions);
  for (const script of scripts) {
    const text = pruned.get(String(script.key));
    if (text !== undefined) revision.replace(script, ...(text === "" ? [] : [text]));
  }
}

/** Turborepo writes a task of one package as `web#build`, and one of the root as `//#lint`. */
function pruneTasks(revision: Revision, mentions: Mentions): void {
  const isLeft = (task: string): boolean => {
    const [owner = "", name = owner] = task.replace(/^\^/, "").split("#");
    return (task.includes("#") && mentions.selectsLeft(owner) === true) || mentions.speaksOfLeft(name, "any");
  };
  for (const task of ["tasks", "pipeline"].flatMap((key) => partAt(revision.document.root, key)?.parts ?? [])) {
    if (isLeft(String(task.key))) revision.remove(task);
    for (const other of ["dependsOn", "with"].flatMap((key) => partAt(task, key)?.parts ?? []))
      if (isLeft(other.text ?? "")) revision.remove(other);
  }
}
