/** The files from which a workspace is installed, and their pruning. */

import { sameInputs } from "../eject/steps/step.ts";
import { type Claim, claimMatches } from "../project/claims.ts";
import type { Needs, Packages, Pruner } from "../project/packages.ts";
import { remember, unique } from "../support/collections.ts";
import type { Warn } from "../support/problem.ts";
import { decodeUnicode, escapeRegExp } from "../support/text.ts";
import { manifestPathOf } from "./locks/cut.ts";
import { textOf } from "./locks/fields.ts";
import { findLock } from "./locks/find-lock.ts";
import type { Lock } from "./locks/model.ts";
import { readLock } from "./locks/read-lock.ts";
import { AppPruning } from "./pruning/app-pruning.ts";
import { SETTINGS_WITH_CREDENTIALS } from "./pruning/credentials.ts";
import { isRootFile } from "./pruning/root-files.ts";
import { type NamedWorkspace, shareOf } from "./share.ts";
import { StandardFiles } from "./standard-files.ts";

/** By the lock's path and text, so that it is parsed once for all apps and commits. Only the newest are held. */
const locks = new Map<string, { readonly text: string; readonly lock: Lock }[]>();
const LOCKS_HELD = 3;

export class WorkspacePackages implements Packages {
  readonly names: ReadonlySet<string> = new Set();
  readonly isComplete = true;
  readonly files: readonly string[];
  readonly lockPath: string | undefined;
  private readonly standard: StandardFiles;
  private lockText: string | undefined;

  constructor(readonly named: NamedWorkspace) {
    const { snapshot, root, members } = named.workspace;
    this.lockPath = findLock((path) => snapshot.has(path), root.manifest);
    const inRoot = [...snapshot.paths.filter(isRootFile), ...SETTINGS_WITH_CREDENTIALS, this.lockPath ?? []].flat();
    this.files = unique([...inRoot, ...members.map(manifestPathOf)]);
    this.standard = new StandardFiles(named.workspace, this.lockPath);
  }

  /** `textOf` gives a file as `modify` has left it. */
  pruningFor(app: Needs, textOf?: (path: string) => string | undefined): AppPruning {
    return new AppPruning(shareOf(this.named, app), () => this.lock(textOf), textOf);
  }

  standardFiles(app: Needs): readonly string[] {
    return this.standard.of(this.pruningFor(app));
  }

  pruner(app: Needs, warn: Warn): Pruner {
    let pruning: AppPruning | undefined;
    return (path, text, textOf) => {
      pruning ??= this.pruningFor(app, textOf);
      return path === this.lockPath ? (pruning.prunedLock()?.edits ?? []) : pruning.edits(path, text, warn);
    };
  }

  inputs(app: Needs): unknown {
    return [this.sharedInputs(), shareOf(this.named, app).kept.map(({ folder }) => folder)];
  }

  private readonly sharedInputs = sameInputs(() => {
    const { names, apps, rootLinks, workspace } = this.named;
    return [
      workspace.members.map((member) => [member.folder, member.hasOwnLock, names.get(member), apps.has(member)]),
      workspace.members.map(({ manifest }) => [manifest.name, manifest.version]),
      rootLinks.map(({ field, name, member }) => [field, name, member.folder]),
      // A pattern with `!` stays only while it keeps a package.json out.
      workspace.candidates,
    ];
  });

  pins(app: Needs): Map<string, string> {
    const packages = this.pruningFor(app).prunedLock()?.packages ?? [];
    return new Map([...packages].map(([name, versions]) => [name, [...versions].sort().join(", ")]));
  }

  /** The lock names each package and its folder, and is never renamed. */
  claims(): Claim[] {
    const { root, members } = this.named.workspace;
    const texts = [root, ...members].flatMap(({ folder, manifest }) => [folder, textOf(manifest.name)]);
    const [plain, distinct] = [true, false].map((isPlain) =>
      unique(texts.filter((text) => text !== "" && /^\w+$/.test(text) === isPlain)).sort((a, b) => b.length - a.length),
    ) as [string[], string[]];
    const anyOf = (list: readonly string[]): string => list.map(escapeRegExp).join("|") || "(?!)";
    const claim = { what: "package of the workspace", strength: "firm" } as const;
    return [
      claimMatches(new RegExp(String.raw`(?<![\w@-])(?:${anyOf(distinct)})(?![\w-])`, "g"), claim),
      // A plain word is the package's name only in quotes, as in an import.
      claimMatches(new RegExp(`(?<=["'])(?:${anyOf(plain)})(?=["'/])`, "g"), claim),
    ];
  }

  private lock(textOf?: (path: string) => string | undefined): Lock | undefined {
    const { lockPath: path } = this;
    if (path === undefined) return undefined;
    this.lockText ??= decodeUnicode(path, this.named.workspace.snapshot.resolve(path)?.blob.read() ?? Buffer.alloc(0));
    const text = textOf?.(path) ?? this.lockText;
    const held = remember(locks, path, () => []);
    const known = held.find((one) => one.text === text);
    if (known) return known.lock;
    const lock = readLock(path, () => text);
    held.unshift({ text, lock });
    held.length = Math.min(held.length, LOCKS_HELD);
    return lock;
  }
}
