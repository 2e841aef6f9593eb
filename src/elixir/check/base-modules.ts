import type { Rename } from "../../eject/rename.ts";
import type { Blob } from "../../git/blob.ts";
import type { BaseProject } from "../../project/base-project.ts";
import { remember, unique } from "../../support/collections.ts";
import { type Compilation, isCompiledIn } from "../modules/compilation.ts";
import { ModuleIndex } from "../modules/module-index.ts";
import type { Quote } from "../modules/outline.ts";
import type { ElixirReader } from "../modules/reader.ts";
import { Resolver } from "../modules/resolver.ts";
import { TemplateHosts } from "../templates/hosts.ts";
import { BasePackages } from "./packages.ts";

/** The modules that the Base Project compiles. All apps share it. */
export class BaseModules {
  readonly compilation: Compilation;
  readonly index: ModuleIndex;
  readonly resolver: Resolver;
  readonly hosts: TemplateHosts;
  readonly packages: BasePackages;
  /** The `quote` blocks that may give aliases or imports to other modules, by file. */
  readonly lenders = new Map<string, readonly Quote[]>();
  /** For each alias that one of them gives, the words of the modules that it may stand for. */
  readonly lentWords = new Map<string, string[]>();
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
    this.resolver = new Resolver(this.index);
    this.hosts = new TemplateHosts(this.index, this.resolver, reader);
    this.packages = new BasePackages(snapshot, reader);
    for (const [path, blob] of files) if (reader.scan(blob).mayLend) this.addLender(path, blob);
    const words = unique([...this.index.declarers.keys()].flatMap((declared) => declared.split(".")));
    this.renamedWords = words.filter((word) => word.includes(name.camel) || word.includes(name.underscore));
  }

  private addLender(path: string, blob: Blob): void {
    const quotes = this.reader.parse(blob).outline?.quotes ?? [];
    this.lenders.set(path, quotes);
    for (const directive of quotes.flatMap(({ directives }) => directives)) {
      const module = this.resolver.moduleOf(directive);
      if (module && directive.kind === "alias")
        remember(this.lentWords, directive.as, () => []).push(...module.split("."));
    }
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
