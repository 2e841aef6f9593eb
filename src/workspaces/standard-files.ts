/** The files outside the packages that an installation reads. Every app gets its share of them with no rule. */
import { posix } from "node:path";
import { unique } from "../support/collections.ts";
import { localPathsOf } from "./links.ts";
import { PACKAGE_JSON, PNPM_SETTINGS, YARN_SETTINGS } from "./locks/settings.ts";
import type { AppPruning } from "./pruning/app-pruning.ts";
import { SETTINGS_WITH_CREDENTIALS } from "./pruning/credentials.ts";
import { isInstalled, type Workspace } from "./workspace.ts";

const ALWAYS = [
  ...[PACKAGE_JSON, PNPM_SETTINGS, ...SETTINGS_WITH_CREDENTIALS, ".pnpmfile.cjs", ".pnpmfile.mjs", ".gitignore"],
  ...["turbo.json", "turbo.jsonc", ".yarn/releases", ".yarn/plugins"],
];
/** A setting or a range that can lead to a file. With none of them, the lock need not be read to choose files. */
const LEADS_TO_FILE = /"patchedDependencies"|"(?:patch|file|link|portal|exec):|"\.\.?\/[^"]*\.t(?:ar\.)?gz"/;
/** As `patch-package` names them: `left-pad+1.3.0.patch`, `@scope+name+1.0.0.patch`, `parent++child+1.0.0.patch`. */
const PATCH_PACKAGE = /(?:^|\+\+)((?:@[^+]+\+)?[^+@]+)\+\d[^/]*\.patch$/;

/** Whether every app gets it, whatever its packages are. */
export function isStandardFile(path: string): boolean {
  return ALWAYS.some((standard) => path === standard || path.startsWith(`${standard}/`));
}

export class StandardFiles {
  private readonly shared: readonly string[];
  private readonly patches: readonly (readonly [path: string, name: string])[];

  constructor(
    private readonly workspace: Workspace,
    lockPath: string | undefined,
  ) {
    const { snapshot } = workspace;
    this.shared = [...ALWAYS, lockPath ?? [], this.yarnFiles()].flat().flatMap((path) => this.filesAt(path));
    this.patches = snapshot.under("patches").flatMap((path) => {
      const name = PATCH_PACKAGE.exec(posix.basename(path))?.[1]?.replace("+", "/");
      return name === undefined ? [] : [[path, name] as const];
    });
  }

  of(pruning: AppPruning): string[] {
    const { workspace } = this;
    const members = [workspace.root, ...pruning.share.kept];
    const settings = [PNPM_SETTINGS, YARN_SETTINGS].map((path) => workspace.settingsIn(path));
    const mayNeedFiles = this.patches.length > 0 || LEADS_TO_FILE.test(JSON.stringify([settings, members]));
    const lock = mayNeedFiles ? pruning.prunedLock() : undefined;
    const needed = [...members.flatMap((member) => localPathsOf(workspace, member)), ...(lock?.neededPaths ?? [])];
    const isOutsidePackages = (path: string): boolean => !workspace.ownerOf(path);
    return unique([
      ...this.shared,
      ...needed.flatMap((path) => this.filesAt(path)).filter(isOutsidePackages),
      ...this.patches.flatMap(([path, name]) => ((lock?.packages.has(name) ?? true) ? path : [])),
    ]);
  }

  /** Yarn's settings may name its own program and its plugins anywhere. */
  private yarnFiles(): string[] {
    const { yarnPath, plugins } = this.workspace.settingsIn(YARN_SETTINGS);
    const named = [yarnPath, ...(Array.isArray(plugins) ? plugins.map((plugin) => plugin?.path ?? plugin) : [])];
    const paths = named.filter((path) => typeof path === "string").map((path) => posix.normalize(path));
    return paths.filter((path) => this.workspace.snapshot.has(path));
  }

  /** The root itself is no such path: it would bring every file of the Base Project. */
  private filesAt(path: string): readonly string[] {
    const { snapshot } = this.workspace;
    if (snapshot.has(path)) return [path];
    return path === "" ? [] : snapshot.under(path).filter((file) => !isInstalled(file));
  }
}
