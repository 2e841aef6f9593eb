/** The packages of a JavaScript workspace, as its own files list them. */
import { posix } from "node:path";
import type { Snapshot } from "../git/snapshot.ts";
import { globTest } from "../project/globs.ts";
import { YAML_NAMES } from "../project/layout.ts";
import { remember } from "../support/collections.ts";
import { parentsOf } from "../support/paths.ts";
import { configError, ErrorCollector } from "../support/problem.ts";
import { readDocument } from "./documents/document.ts";
import { fieldsAt, isFields, textOf, valueAt } from "./locks/fields.ts";
import type { Fields, Member } from "./locks/model.ts";
import { PACKAGE_JSON, PNPM_SETTINGS, YARN_SETTINGS } from "./locks/settings.ts";

const NOT_A_PACKAGE = /(^|\/)(node_modules|bower_components)\//;

export class Workspace {
  readonly root: Member;
  /** Without the root, in the order of their folders. */
  readonly members: readonly Member[];
  /** Every package.json below the root, whether or not it is a member's. */
  readonly candidates: readonly string[];
  private readonly byFolder: ReadonlyMap<string, Member>;
  private readonly byName = new Map<string, Member[]>();
  private readonly settings = new Map<string, Fields>();

  constructor(readonly snapshot: Snapshot) {
    if (!snapshot.has(PACKAGE_JSON)) {
      throw configError("a project of the kind `workspaces` needs a package.json in its root", {
        hint: "put uniform.yml beside the package.json that lists the workspace's packages.",
      });
    }
    const candidates = snapshot.paths.filter((path) => path.endsWith(`/${PACKAGE_JSON}`) && !NOT_A_PACKAGE.test(path));
    this.candidates = candidates;
    snapshot.preload([PACKAGE_JSON, PNPM_SETTINGS, YARN_SETTINGS, ...candidates.flatMap(withManifests)]);
    this.root = readMember(snapshot, "");
    const isMember = memberTest(this.patterns());
    const errors = new ErrorCollector();
    const folders = candidates.map(posix.dirname).filter(isMember).sort();
    this.members = folders.flatMap((folder) => errors.attempt(() => readMember(snapshot, folder)) ?? []);
    errors.throwIfAny();
    this.byFolder = new Map(this.members.map((member) => [member.folder, member]));
    for (const member of this.members) remember(this.byName, textOf(member.manifest.name), () => []).push(member);
  }

  /** The globs that say which folders are packages. pnpm goes by its own file alone. */
  patterns(): string[] {
    const { workspaces } = this.root.manifest;
    const lists = [this.settingsIn(PNPM_SETTINGS).packages, workspaces, fieldsAt(workspaces).packages];
    return (lists.find(Array.isArray) ?? []).filter((pattern) => typeof pattern === "string");
  }

  /** The content of a YAML file. It is empty if there is none. */
  settingsIn(path: string): Fields {
    return remember(this.settings, path, () =>
      this.snapshot.has(path) ? fieldsAt(readDocument(path, this.snapshot.readText(path)).value()) : {},
    );
  }

  /** The innermost package that is at `path` or holds it. */
  ownerOf(path: string): Member | undefined {
    const folder = [...parentsOf(path), path].findLast((candidate) => this.byFolder.has(candidate));
    return folder === undefined ? undefined : this.byFolder.get(folder);
  }

  /** pnpm lets several packages have one name. */
  named(name: string): readonly Member[] {
    return (name !== "" && this.byName.get(name)) || [];
  }

  /** What a catalog gives for a package. pnpm, Yarn and Bun each keep catalogs in a place of their own. */
  fromCatalog(catalog: string, name: string): string | undefined {
    const { manifest } = this.root;
    const holders = [this.settingsIn(PNPM_SETTINGS), this.settingsIn(YARN_SETTINGS), manifest.workspaces, manifest];
    const places = [...(catalog === "default" ? [["catalog", name]] : []), ["catalogs", catalog, name]];
    const found = holders.flatMap((holder) => places.map((keys) => valueAt(holder, keys)));
    return found.find((range) => range !== undefined)?.toString();
  }
}

export function isInstalled(path: string): boolean {
  return NOT_A_PACKAGE.test(path);
}

/** A pattern as a glob for folders, without its `!`. */
export function folderGlob(pattern: string): string {
  return posix.normalize(pattern.replace(/^!/, "").replaceAll("\\", "/")).replace(/^\/|\/(package\.json)?$/g, "");
}

export function matchesFolder(pattern: string, folder: string): boolean {
  const glob = folderGlob(pattern);
  return glob !== "" && globTest(glob, pattern.startsWith("!"))(folder);
}

function memberTest(patterns: readonly string[]): (folder: string) => boolean {
  const [negated, wanted] = [true, false].map((isNegated) =>
    patterns.filter((pattern) => pattern.startsWith("!") === isNegated),
  ) as [string[], string[]];
  return (folder) =>
    wanted.some((pattern) => matchesFolder(pattern, folder)) &&
    !negated.some((pattern) => matchesFolder(pattern, folder));
}

/** The manifests are read with the same request to git. */
function withManifests(path: string): string[] {
  return [path, ...YAML_NAMES.map((name) => posix.join(posix.dirname(path), name))];
}

function readMember(snapshot: Snapshot, folder: string): Member {
  const path = posix.join(folder, PACKAGE_JSON);
  const hasOwnLock = folder !== "" && snapshot.has(`${folder}/pnpm-lock.yaml`);
  return { folder, manifest: parseManifest(path, snapshot.readText(path)), hasOwnLock };
}

export function parseManifest(path: string, text: string): Fields {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // This reader names the place of a fault, and takes the comments and last commas that Bun allows.
    value = readDocument(path, text).value();
  }
  if (isFields(value)) return value;
  throw configError("this file does not hold a JSON object", {
    location: { path },
    hint: 'give it at least a name, as in { "name": "my-package" }.',
  });
}
