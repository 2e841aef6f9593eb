/** Finds files as Node, TypeScript and bundlers do, in the Base Project or in an ejected app. */
import { posix } from "node:path";
import { MODE } from "../../../git/blob.ts";
import type { Snapshot } from "../../../git/snapshot.ts";
import { expandGlob } from "../../../project/globs.ts";
import { remember } from "../../../support/collections.ts";
import { parentsOf } from "../../../support/paths.ts";
import { fieldsAt } from "../../locks/fields.ts";
import type { Fields } from "../../locks/model.ts";
import { documentOf, textOfBlob } from "../read/requests-in.ts";

const ENDINGS =
  ".ts .tsx .d.ts .js .jsx .mts .cts .mjs .cjs .json .vue .svelte .web.ts .web.tsx .native.ts .native.tsx".split(" ");
const STYLE_ENDINGS = [".css", ".scss", ".sass", ".less", ".styl"];
/** TypeScript has an import name the file that the compiler will write. */
const SOURCES_OF: Readonly<Record<string, readonly string[]>> = {
  ".js": [".ts", ".tsx", ".d.ts", ".jsx"],
  ".jsx": [".tsx", ".ts"],
  ".mjs": [".mts", ".d.mts"],
  ".cjs": [".cts", ".d.cts"],
};
const LONGEST_GLOB = 500;

export class Tree {
  private readonly values = new Map<string, Fields>();

  constructor(readonly snapshot: Snapshot) {}

  /** The content of a JSON file. It is empty if there is none, or a broken one. */
  json(path: string): Fields {
    return remember(this.values, path, () => {
      const blob = this.snapshot.resolve(path)?.blob;
      return fieldsAt(blob && documentOf(`${path}.json`, textOfBlob(blob))?.value());
    });
  }

  /** The file of one of these names in `folder`, or in the nearest folder above. */
  nearest(folder: string, ...names: readonly string[]): string | undefined {
    return this.first(upFrom(folder).flatMap((parent) => names.map((name) => posix.join(parent, name))));
  }

  first(paths: readonly string[]): string | undefined {
    return paths.find((path) => this.snapshot.has(path));
  }

  /** The file that an import of `path` loads. */
  module(path: string): string | undefined {
    const { main, types } = this.json(posix.join(path, "package.json"));
    const entries = [types, main].flatMap((entry) => (typeof entry === "string" ? joined(path, entry) : []));
    for (const stem of [path, ...entries, posix.join(path, "index")]) {
      const found = this.file(stem);
      if (found !== undefined) return found;
    }
    return this.linkAbove(path);
  }

  /** Sass lets a name leave out its ending, and the `_` in front of it. */
  style(path: string): string | undefined {
    const stems = [
      path,
      posix.join(posix.dirname(path), `_${posix.basename(path)}`),
      `${path}/index`,
      `${path}/_index`,
    ];
    return (
      this.first(stems.flatMap((stem) => [stem, ...STYLE_ENDINGS.map((ending) => stem + ending)])) ?? this.module(path)
    );
  }

  /** The files that a file's, a folder's or a glob's path stands for. */
  filesAt(path: string): readonly string[] {
    const { snapshot } = this;
    const file = snapshot.under(path).length > 0 ? undefined : (this.file(path) ?? this.linkAbove(path));
    if (file !== undefined) return [file];
    if (!isGlob(path)) return snapshot.under(path);
    return path.length > LONGEST_GLOB ? [] : expandGlob(snapshot, path, false);
  }

  private file(path: string): string | undefined {
    if (this.snapshot.has(path)) return path;
    const ending = posix.extname(path);
    const sources = (SOURCES_OF[ending] ?? []).map((source) => path.slice(0, -ending.length) + source);
    return this.first([...sources, ...ENDINGS.map((added) => path + added)]);
  }

  /** What lies behind a link to a folder, or in a submodule, comes with that. */
  private linkAbove(path: string): string | undefined {
    return parentsOf(path).find((parent) => {
      const mode = this.snapshot.files.get(parent)?.mode;
      return mode === MODE.link || mode === MODE.submodule;
    });
  }
}

export function isGlob(path: string): boolean {
  return /[*{]/.test(path);
}

/** From the root, whose own path is empty. One that leaves the project starts with `..`. */
export function joined(folder: string, path: string): string {
  return posix.join(folder, path, ".").replace(/^\.\/?$|\/$/, "");
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** The folder and those above it, to the root. */
export function upFrom(folder: string): string[] {
  return folder === "" ? [""] : [folder, ...parentsOf(folder).reverse(), ""];
}
