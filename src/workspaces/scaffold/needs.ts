/** What some files need from outside their package: other packages, and files of the root with all that those need. */
import { posix } from "node:path";
import { type FileEntry, MODE } from "../../git/blob.ts";
import { remember } from "../../support/collections.ts";
import { strengthOf } from "../imports/imports.ts";
import { requestsIn } from "../imports/read/requests-in.ts";
import type { Request } from "../imports/request.ts";
import { type Inside, isMany } from "../imports/resolve/resolver.ts";
import { folderOf, upFrom } from "../imports/resolve/tree.ts";
import type { Member } from "../locks/model.ts";
import { PACKAGE_JSON } from "../locks/settings.ts";
import { appsNamedIn } from "../pruning/mentions.ts";
import { isRootFile } from "../pruning/root-files.ts";
import type { Survey } from "./survey.ts";

/** These tell of the whole Base Project, or may hold its secrets. Only a person may give them to an app. */
const NEVER_SHIPPED =
  /^(?:(?:readme|changelog)[^/]*|\.git(?:hub|lab)[^/]*(?:\/.*)?|\.circleci\/.*)$|(?:^|\/)(?:(?:docker-)?compose(?:[.-][^/]*)?\.ya?ml|\.env(?:\.[^/]*)?|[^/]*\.(?:pem|key)|uniform\.ya?ml)$/i;

/** An app may be called `css`. Other endings can be an app's name, as in `Dockerfile.shop`. */
const FILE_TYPE = /\.(?:[cm]?[jt]sx?|jsonc?|ya?ml|s?css|less|html|mdx?|svg|vue|svelte|astro|wasm|graphql|prisma)$/;

export interface Need {
  readonly from: string;
  readonly request: Request;
  readonly target: Inside;
}

export interface Needs {
  /** Each with the first file that needs it. */
  readonly members: Map<Member, string>;
  readonly files: Set<string>;
  /** The folders that are wanted whole. Their files are among `files`. */
  readonly folders: Set<string>;
  /** The files that are wanted and must not be shipped, each with the first file that needs it. */
  readonly barred: Map<string, string>;
  /** The files that a folder or a glob covers, and that an app's name is in the path of. They are that app's alone. */
  readonly ofApps: Map<string, Member>;
}

export class NeedFinder {
  private readonly known = new Map<string, readonly Need[]>();

  constructor(private readonly survey: Survey) {}

  /** What one file needs that its package does not bring. */
  of(from: string): readonly Need[] {
    return remember(this.known, from, () => {
      const { snapshot, resolver } = this.survey;
      const entry = snapshot.files.get(from) as FileEntry;
      const matters = (request: Request): boolean => this.matters(from, request);
      const requests: Request[] =
        entry.mode === MODE.link
          ? [{ form: "path", text: entry.blob.read().toString(), offset: 0, strength: "needed" } as const].filter(
              matters,
            )
          : requestsIn(from, entry, matters);
      return requests.map((request) => ({ from, request, target: resolver.resolve(from, request) as Inside }));
    });
  }

  /** `files` are files of the root to start with. */
  follow(first: readonly Need[], files: readonly string[] = []): Needs {
    const needs: Needs = {
      members: new Map(),
      files: new Set(files),
      folders: new Set(),
      barred: new Map(),
      ofApps: new Map(),
    };
    for (const need of first) this.add(needs, need);
    for (const file of needs.files) for (const need of this.of(file)) this.add(needs, need);
    return needs;
  }

  /** The apps that a text names. A plain word counts only in a path. */
  appsNamedIn(text: string, isPath: boolean): Member[] {
    return appsNamedIn(this.survey.named, isPath ? text.replace(FILE_TYPE, "") : text, isPath);
  }

  private add(needs: Needs, { from, request, target }: Need): void {
    if (target.member) {
      if (!needs.members.has(target.member)) needs.members.set(target.member, from);
      return;
    }
    const library = this.libraryOf(target.path);
    const isCovered = isMany(target) || request.form === "declarations";
    const folder = library ?? (this.survey.snapshot.under(target.path).length > 0 ? target.path : undefined);
    if (folder !== undefined) needs.folders.add(folder);
    for (const file of library === undefined ? target.files : this.survey.snapshot.under(library)) {
      const [app, rival] = isCovered && library === undefined ? this.appsNamedIn(file, true) : [];
      if (rival || NEVER_SHIPPED.test(file)) needs.barred.set(file, needs.barred.get(file) ?? from);
      else if (app) needs.ofApps.set(file, app);
      else if (file !== PACKAGE_JSON) needs.files.add(file);
    }
  }

  /** Nx has libraries that are no packages. Each is a folder with a project.json, and is shipped whole. */
  private libraryOf(path: string): string | undefined {
    const { snapshot, workspace } = this.survey;
    const isLibrary = (folder: string): boolean =>
      folder !== "" &&
      snapshot.has(posix.join(folder, "project.json")) &&
      !snapshot.under(folder).some((file) => workspace.ownerOf(file));
    return upFrom(path).find(isLibrary);
  }

  private matters(from: string, request: Request): boolean {
    const { workspace, resolver } = this.survey;
    const target = resolver.resolve(from, request);
    if (target?.kind !== "inside") return false;
    const owner = workspace.ownerOf(from);
    if (owner && target.member && this.survey.declaredBy(owner).has(target.member)) return false;
    const strength = strengthOf(resolver, from, request, target);
    if (strength === undefined || strength === "idle") return false;
    // A glob over several packages is content with those that are there.
    if (!target.member) return !target.files.some((file) => workspace.ownerOf(file));
    if (owner || (folderOf(from) !== "" && this.libraryOf(from))) return true;
    // Files of the root name packages in passing, and pruning takes such paths out of some.
    const isPath = request.form === "path" || request.form === "reference";
    return isPath ? strength === "needed" && !isRootFile(from) : strength === "needed" || request.script === undefined;
  }
}
