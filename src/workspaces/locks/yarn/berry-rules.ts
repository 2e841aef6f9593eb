/** The lock records deps as packages declare them. Yarn adds extensions and applies resolutions and catalogs on top. */
import { packageExtensions } from "@yarnpkg/extensions";
import { remember } from "../../../support/collections.ts";
import type { Cut } from "../cut.ts";
import { fieldsAt, rangesIn, splitSpec, textOf, valueAt } from "../fields.ts";
import { selectorsOf } from "../overrides.ts";
import { meets } from "../ranges.ts";
import { catalogOf } from "../settings.ts";
import { plain } from "./berry-descriptors.ts";

interface Extension {
  readonly range: string;
  readonly added: readonly [name: string, range: string][];
  readonly isBuiltIn: boolean;
}

interface Resolution {
  readonly parent: [name: string, reference: string] | undefined;
  readonly range: string;
  readonly replacement: string;
}

export class BerryRules {
  private readonly extensions = new Map<string, Extension[]>();
  private readonly resolutions = new Map<string, Resolution[]>();

  constructor(private readonly cut: Cut) {
    const add = (selector: string, extension: unknown, isBuiltIn: boolean): void => {
      const [name, range] = splitSpec(selector);
      const added = rangesIn(fieldsAt(extension), "dependencies");
      if (added.length > 0) remember(this.extensions, name, () => []).push({ range, added, isBuiltIn });
    };
    for (const [selector, extension] of packageExtensions) add(selector, extension, true);
    for (const [selector, extension] of Object.entries(fieldsAt(cut.selection.settings, "packageExtensions")))
      add(selector, extension, false);
    for (const [key, replacement] of rangesIn(cut.root, "resolutions")) {
      const [target, parent, ...more] = selectorsOf(key).map(splitSpec).reverse();
      // Yarn ignores the globs and longer paths of Yarn 1.
      if (target && more.length === 0)
        remember(this.resolutions, target[0], () => []).push({ parent, range: target[1], replacement });
    }
  }

  extensionsOf(name: string, version: string): readonly Extension[] {
    return this.extensions.get(name)?.filter(({ range }) => meets(version, range)) ?? [];
  }

  /** The range of the first resolution that matches a dep of the package that `locator` names. */
  replacementOf(name: string, range: string, locator: string): string | undefined {
    return this.resolutions.get(name)?.find(({ parent, range: wanted }) => {
      const [owner, reference] = splitSpec(locator);
      if (parent && (parent[0] !== owner || (parent[1] !== "" && plain(parent[1]) !== plain(reference)))) return false;
      return wanted === "" || plain(wanted) === plain(range);
    })?.replacement;
  }

  fromCatalog(name: string, range: string): string | undefined {
    const catalog = catalogOf(range);
    if (catalog === undefined) return undefined;
    const keys = catalog === "default" ? ["catalog", name] : ["catalogs", catalog, name];
    const value = valueAt(this.cut.selection.settings, keys);
    return typeof value === "number" ? String(value) : textOf(value) || undefined;
  }
}
