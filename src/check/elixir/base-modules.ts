import type { Rename } from "../../eject/rename.ts";
import { type Compilation, isCompiledIn } from "../../elixir/modules/compilation.ts";
import { ModuleIndex } from "../../elixir/modules/module-index.ts";
import type { ElixirReader } from "../../elixir/modules/reader.ts";
import type { Blob } from "../../git/blob.ts";
import type { BaseProject } from "../../project/base-project.ts";
import { remember, unique } from "../../support/collections.ts";

/** The modules that the Base Project compiles. All apps share it. */
export class BaseModules {
  readonly compilation: Compilation;
  readonly index: ModuleIndex;
  /** The parts of module names that renaming changes. */
  private readonly renamedWords: readonly string[];

  constructor(
    { snapshot, name }: BaseProject,
    readonly reader: ElixirReader,
  ) {
    this.compilation = reader.compilation(snapshot.resolve("mix.exs")?.blob);
    const paths = snapshot.paths.filter((path) => isCompiledIn(this.compilation.ever, path));
    snapshot.preload(paths);
    const files = new Map<string, Blob>();
    for (const path of paths) {
      const entry = snapshot.resolve(path);
      if (entry) files.set(path, entry.blob);
    }
    this.index = new ModuleIndex(files, reader);
    const words = unique([...this.index.declarers.keys()].flatMap((declared) => declared.split(".")));
    this.renamedWords = words.filter((word) => word.includes(name.camel) || word.includes(name.underscore));
  }

  /** Undoes an app's renaming: gives all that a module's name, or a word of it, may have been before. */
  originalNames(rename: Rename): (name: string) => string[] {
    const originals = new Map<string, string[]>();
    for (const word of this.renamedWords) remember(originals, rename(word), () => []).push(word);
    const before = (name: string): string[] => {
      const dot = name.indexOf(".");
      if (dot === -1) return [name, ...(originals.get(name) ?? [])];
      return before(name.slice(0, dot)).flatMap((head) => before(name.slice(dot + 1)).map((rest) => `${head}.${rest}`));
    };
    return before;
  }
}
