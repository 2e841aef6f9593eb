/** Outside packages that code uses without listing them, and that only a package which stays behind brought. */
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import type { EjectedApp } from "../../eject/eject-app.ts";
import { ErrorCollector } from "../../support/problem.ts";
import { textOfBlob } from "../imports/read/requests-in.ts";
import type { Request, Strength } from "../imports/request.ts";
import { typesPackageOf } from "../imports/resolve/package-names.ts";
import type { Tree } from "../imports/resolve/tree.ts";
import { declares } from "../locks/fields.ts";
import { LOCK_FILES } from "../locks/find-lock.ts";
import type { PrunedLock, Reach } from "../locks/model.ts";
import { PACKAGE_JSON, PNPM_SETTINGS } from "../locks/settings.ts";
import type { WorkspacePackages } from "../packages.ts";
import type { Missing } from "./lacks.ts";

const PNPM_HOISTS =
  /^\s*(?:shamefully-?hoist\s*[=:]\s*true|node-?linker\s*[=:]\s*["']?hoisted|public-?hoist-?pattern)/im;

export class LostPackages {
  private readonly packages: WorkspacePackages;
  private readonly isHoisted: boolean;
  private pruned: { readonly lock: PrunedLock | undefined } | undefined;

  /** `tree` is the app's. */
  constructor(
    private readonly ejected: EjectedApp,
    private readonly tree: Tree,
  ) {
    this.packages = ejected.project.packages as WorkspacePackages;
    const manager = LOCK_FILES.get(this.packages.lockPath ?? "");
    const settings = [".npmrc", PNPM_SETTINGS].map((path) => this.textOf(path) ?? "").join("\n");
    this.isHoisted = manager !== "pnpm" || PNPM_HOISTS.test(settings);
  }

  lackOf(from: string, { form }: Request, name: string): { missing: Missing; atMost?: Strength } | undefined {
    if (isBuiltin(name) && form !== "command") return undefined;
    const folder = this.packages.named.workspace.ownerOf(from)?.folder ?? "";
    const reach = this.reach(folder, name);
    const wantsTypes = form === "types" || (form === "module" && /\.[cm]?tsx?$/.test(from));
    const types = wantsTypes ? this.reach(folder, typesPackageOf(name)) : "never";
    if (reach === "lost" && !(form === "types" && types === "kept")) return { missing: { kind: "outside", name } };
    if (types !== "lost") return undefined;
    // A package that is there may bring types of its own.
    return { missing: { kind: "outside", name: typesPackageOf(name) }, atMost: reach === "kept" ? "likely" : "needed" };
  }

  private reach(folder: string, name: string): Reach {
    const places = [folder, ""].map((place) => posix.join(place, PACKAGE_JSON));
    if (places.some((path) => declares(this.tree.json(path), name))) return "kept";
    const { workspace } = this.packages.named;
    const wasListed = [workspace.ownerOf(folder) ?? [], workspace.root]
      .flat()
      .some(({ manifest }) => declares(manifest, name));
    // Where packages see only what they list, any other name is an alias of a bundler's. pnpm hoists linters by default.
    if (!wasListed && !this.isHoisted && !/eslint|prettier/.test(name)) return "never";
    const manifestOf = (path: string): string | undefined =>
      path.endsWith(PACKAGE_JSON) ? this.textOf(path) : undefined;
    // A lock that cannot be pruned has failed the ejection already.
    this.pruned ??= {
      lock: new ErrorCollector().attempt(() => this.packages.pruningFor(this.ejected.app, manifestOf).prunedLock()),
    };
    return this.pruned.lock?.reach(folder, name) ?? "never";
  }

  private textOf(path: string): string | undefined {
    const blob = this.ejected.files.get(path)?.blob;
    return blob && textOfBlob(blob);
  }
}
