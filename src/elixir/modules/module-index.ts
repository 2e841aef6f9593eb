import type { Blob } from "../../git/blob.ts";
import { remember, unique } from "../../support/collections.ts";
import { headOf } from "./names.ts";
import type { Definition, Outline, Quote } from "./outline.ts";
import type { ElixirReader } from "./reader.ts";
import { declarationsOf, mayName, type Scan } from "./scan.ts";

export interface DefinedModule extends Definition {
  readonly path: string;
}

const byName = new WeakMap<Outline, Map<string, Definition[]>>();

function definitionsByName(outline: Outline): Map<string, Definition[]> {
  return remember(byName, outline, () => {
    const definitions = new Map<string, Definition[]>();
    for (const definition of outline.definitions) remember(definitions, definition.module, () => []).push(definition);
    return definitions;
  });
}

/** The modules of a set of files. A file is parsed only once a question comes down to it. */
export class ModuleIndex {
  /** The files that hold each declaration, as the scan has it. */
  readonly declarers = new Map<string, string[]>();
  /** The declarations by their first word. */
  private readonly byFirstWord = new Map<string, Set<string>>();
  private readonly quotesByWord = new Map<string, Quote[]>();

  constructor(
    readonly files: ReadonlyMap<string, Blob>,
    private readonly reader: ElixirReader,
  ) {
    for (const [path, blob] of files) {
      for (const name of unique(reader.scan(blob).declared)) {
        remember(this.declarers, name, () => []).push(path);
        remember(this.byFirstWord, headOf(name), () => new Set<string>()).add(name);
      }
    }
  }

  definitionsOf(module: string): DefinedModule[] {
    return this.pathsThatMayDefine(module).flatMap((path) => {
      const { outline } = this.reader.parse(this.files.get(path) as Blob);
      // A file that we cannot parse may well define what it seems to.
      if (!outline) return [{ module, line: 1, isConditional: true, path }];
      return (definitionsByName(outline).get(module) ?? []).map((found) => ({ ...found, path }));
    });
  }

  /** The `quote` blocks of a module, or nothing if it is not here. */
  quotesOf(module: string): Quote[] | undefined {
    const [definition] = this.definitionsOf(module);
    const outline = definition && this.reader.parse(this.files.get(definition.path) as Blob).outline;
    return outline?.quotes.filter((quote) => quote.module === module);
  }

  /** The declarations that a file with these words could refer to. */
  declarationsAmong(words: ReadonlySet<string>): string[] {
    return [...words].flatMap((word) => [...(this.byFirstWord.get(word) ?? [])].filter((name) => mayName(words, name)));
  }

  /** The `quote` blocks of the files that hold a capitalized word or an atom. */
  quotesWith(word: string): Quote[] {
    return remember(this.quotesByWord, word, () =>
      [...this.outlinesWhere((_path, scan) => scan.hasQuote && (scan.words.has(word) || scan.atoms.has(word)))].flatMap(
        ({ quotes }) => quotes,
      ),
    );
  }

  /** The lines that `use` a module, in the files whose path passes. */
  *usingsOf(module: string, passes: (path: string) => boolean): Generator<Outline["usings"][number]> {
    for (const { usings } of this.outlinesWhere((path, { words }) => passes(path) && mayName(words, module)))
      yield* usings.filter((using) => using.module === module);
  }

  pathsThatMayDefine(module: string): string[] {
    return unique(declarationsOf(module).flatMap((name) => this.declarers.get(name) ?? [])).filter((path) =>
      mayName(this.reader.scan(this.files.get(path) as Blob).words, module),
    );
  }

  private *outlinesWhere(passes: (path: string, scan: Scan) => boolean): Generator<Outline> {
    for (const [path, blob] of this.files) {
      const outline = passes(path, this.reader.scan(blob)) && this.reader.parse(blob).outline;
      if (outline) yield outline;
    }
  }
}
