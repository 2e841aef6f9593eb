import type { Blob } from "../../git/blob.ts";
import { remember, unique } from "../../support/collections.ts";
import type { Definition, Outline } from "./outline.ts";
import type { ElixirReader } from "./reader.ts";
import { declarationsOf, mayName, type Scan } from "./scan.ts";

export interface DefinedModule extends Definition {
  readonly path: string;
}

/** The modules of a set of files. A file is parsed only once a question comes down to it. */
export class ModuleIndex {
  /** The files that hold each declaration, as the scan has it. */
  readonly declarers = new Map<string, string[]>();
  /** The declarations by their first word. */
  private readonly byFirstWord = new Map<string, Set<string>>();
  private readonly lent = new Map<string, Outline["lent"][]>();

  constructor(
    readonly files: ReadonlyMap<string, Blob>,
    private readonly reader: ElixirReader,
  ) {
    for (const [path, blob] of files) {
      for (const name of unique(reader.scan(blob).declared)) {
        remember(this.declarers, name, () => []).push(path);
        remember(this.byFirstWord, name.split(".", 1)[0] as string, () => new Set<string>()).add(name);
      }
    }
  }

  definitionsOf(module: string): DefinedModule[] {
    const paths = unique(declarationsOf(module).flatMap((name) => this.declarers.get(name) ?? []));
    return paths.flatMap((path) => {
      const blob = this.files.get(path) as Blob;
      if (!mayName(this.reader.scan(blob).words, module)) return [];
      // A file that we cannot parse may well define what it seems to.
      const guess = [{ module, line: 1, isConditional: true }];
      const definitions = this.reader.parse(blob).outline?.definitions ?? guess;
      return definitions.filter((definition) => definition.module === module).map((found) => ({ ...found, path }));
    });
  }

  /** The declarations that a file with these words could refer to. */
  declarationsAmong(words: ReadonlySet<string>): string[] {
    return [...words].flatMap((word) => [...(this.byFirstWord.get(word) ?? [])].filter((name) => mayName(words, name)));
  }

  /** What the `quote` blocks that may name a module give to the modules that they are put in. */
  lentWith(module: string): Outline["lent"][] {
    return remember(this.lent, module, () =>
      this.outlinesNaming(module, (_path, { hasQuote }) => hasQuote).map(({ lent }) => lent),
    );
  }

  /** The lines that `use` a module, in the files whose path passes. */
  usingsOf(module: string, passes: (path: string) => boolean): Outline["usings"] {
    return this.outlinesNaming(module, passes)
      .flatMap(({ usings }) => usings)
      .filter((using) => using.module === module);
  }

  private outlinesNaming(module: string, passes: (path: string, scan: Scan) => boolean): Outline[] {
    return [...this.files].flatMap(([path, blob]) => {
      const scan = this.reader.scan(blob);
      return (passes(path, scan) && mayName(scan.words, module) && this.reader.parse(blob).outline) || [];
    });
  }
}
