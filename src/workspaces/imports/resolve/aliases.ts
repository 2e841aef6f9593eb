/** `baseUrl` and `paths`, as they hold for the files of a folder. */
import { posix } from "node:path";
import { remember, unique } from "../../../support/collections.ts";
import { fieldsAt, isFields, textOf } from "../../locks/fields.ts";
import type { Fields } from "../../locks/model.ts";
import { mappingOf } from "./mappings.ts";
import { folderOf, joined, type Tree } from "./tree.ts";

/** A place at which a name is looked for. */
export interface Alias {
  readonly path: string;
  /** The tsconfig.json that says so. */
  readonly via: string;
  /** False for `baseUrl` and for the key `*`, which are tried for every name. */
  readonly isSpecific: boolean;
}

interface Options {
  readonly baseUrl?: { readonly value: string; readonly via: string };
  readonly paths?: { readonly value: Fields; readonly via: string };
}

/** It stands for the folder of the tsconfig.json in use, whichever file it is written in. */
const CONFIG_FOLDER = /^\$\{configDir\}\/?/;

export class Aliases {
  private readonly options = new Map<string, Options>();
  private readonly configs = new Map<string, readonly string[]>();

  constructor(
    private readonly tree: Tree,
    private readonly findExtended: (from: string, name: string) => string | undefined,
  ) {}

  of(folder: string, name: string): Alias[] {
    return this.configsFor(folder).flatMap((config) => {
      const { baseUrl, paths } = this.optionsOf(config);
      const place = (start: string, path: string): string =>
        CONFIG_FOLDER.test(path) ? joined(folderOf(config), path.replace(CONFIG_FOLDER, "")) : joined(start, path);
      const base = baseUrl && { path: place(folderOf(baseUrl.via), baseUrl.value), via: baseUrl.via };
      const mapping = paths && mappingOf(paths.value, name);
      if (!mapping) return base ? [{ path: joined(base.path, name), via: base.via, isSpecific: false }] : [];
      const [start, isSpecific] = [base?.path ?? folderOf(paths.via), mapping.key !== "*"];
      return mapping.places.map((path) => ({ path: place(start, path), via: paths.via, isSpecific }));
    });
  }

  /** The nearest, and those beside it that it refers to: Vite's templates keep their options in such a file. */
  private configsFor(folder: string): readonly string[] {
    const { tree } = this;
    return remember(this.configs, folder, () => {
      const nearest = tree.nearest(folder, "tsconfig.json", "jsconfig.json", "tsconfig.base.json");
      if (nearest === undefined) return [];
      const referred = [tree.json(nearest).references ?? []].flat().map((entry) => textOf(fieldsAt(entry).path));
      const beside = referred.filter((path) => posix.dirname(path) === "." && path.endsWith(".json"));
      return unique([nearest, ...beside.map((path) => joined(folderOf(nearest), path))]);
    });
  }

  private optionsOf(config: string): Options {
    const known = this.options.get(config);
    if (known) return known;
    // Files may extend each other in a ring.
    this.options.set(config, {});
    const { extends: extended = [], compilerOptions } = this.tree.json(config);
    const parents = [extended].flat().flatMap((name) => this.findExtended(config, textOf(name)) ?? []);
    const { baseUrl, paths } = fieldsAt(compilerOptions);
    const options: Options = Object.assign(
      {},
      ...parents.map((parent) => this.optionsOf(parent)),
      typeof baseUrl === "string" && { baseUrl: { value: baseUrl, via: config } },
      isFields(paths) && { paths: { value: paths, via: config } },
    );
    this.options.set(config, options);
    return options;
  }
}
