import { type Blob, MemoryBlob } from "../../git/blob.ts";
import { remember } from "../../support/collections.ts";
import { LIMITS } from "../../support/limits.ts";
import { decodeText } from "../../support/text.ts";
import { type LockEntry, readLock } from "../mix/lock.ts";
import { findProjectModule } from "../mix/module.ts";
import { type MixProject, readProject } from "../mix/read-project.ts";
import { type MixSettings, readFormatterDeps, readMixSettings, type Setting } from "../packages/mix-settings.ts";
import type { ElixirParser } from "../parser.ts";
import { type FileRead, readFileReads } from "../reads/file-reads.ts";
import { templateKindOf } from "../templates/template-code.ts";
import { type Compilation, DEFAULT_COMPILATION, readCompilation } from "./compilation.ts";
import type { Outline } from "./outline.ts";
import { readOutline, readTemplateOutline } from "./read-outline.ts";
import { type Scan, scanElixir } from "./scan.ts";
import { type SyntaxFault, syntaxFaultOf } from "./syntax.ts";

export interface MixFile {
  readonly project: MixProject;
  readonly compilation: Compilation;
  readonly settings: MixSettings;
}

/** A tree with a fault says nothing sure, so it has no outline. */
interface ParsedFile {
  readonly fault?: SyntaxFault;
  /** The fault is only that the text is beyond the parser's limits. */
  readonly isTooLarge?: boolean;
  readonly outline?: Outline;
  readonly mix?: MixFile;
}

/** Reads Elixir files, each content at most once for each purpose, however many apps have it. */
export class ElixirReader {
  /** The ids of the files for which `reads` ran out of time. */
  readonly halfRead = new Set<string>();
  private readonly scans = new WeakMap<Blob, Scan>();
  private readonly parsed = new Map<string, ParsedFile>();
  private readonly templates = new Map<string, Outline | undefined>();
  private readonly fileReads = new Map<string, FileRead[]>();
  private readonly formatters = new Map<string, Setting[]>();

  constructor(private readonly parser: ElixirParser) {}

  scan(blob: Blob): Scan {
    return remember(this.scans, blob, () => scanElixir(textOf(blob)));
  }

  parse(blob: Blob): ParsedFile {
    return remember(this.parsed, blob.id, () => {
      const text = textOf(blob);
      return this.parser(text, (root, isTooLarge) => {
        const fault = syntaxFaultOf(root);
        if (fault) return { fault, isTooLarge };
        const module = text.includes("Mix.Project") ? findProjectModule(root) : undefined;
        const mix = module && {
          project: readProject(root, text),
          compilation: readCompilation(module),
          settings: readMixSettings(module),
        };
        return { outline: readOutline(root, this.parser), mix };
      });
    });
  }

  /** Of an Elixir file or a template, as its path says. */
  outline(blob: Blob, path: string): Outline | undefined {
    const kind = templateKindOf(path);
    if (!kind) return this.parse(blob).outline;
    return remember(this.templates, `${kind} ${blob.id}`, () => readTemplateOutline(textOf(blob), kind, this.parser));
  }

  reads(blob: Blob, path: string): FileRead[] {
    if (!this.scan(blob).mayReadFiles) return [];
    return remember(this.fileReads, `${blob.id} ${path}`, () =>
      this.parser(textOf(blob), (root) =>
        root.hasError ? [] : readFileReads(root, path, () => this.halfRead.add(blob.id)),
      ),
    );
  }

  parses(text: string): boolean {
    return !this.parse(new MemoryBlob(Buffer.from(text))).fault;
  }

  compilation(mixExs: Blob | undefined): Compilation {
    return (mixExs && this.parse(mixExs).mix?.compilation) ?? DEFAULT_COMPILATION;
  }

  formatterDeps(blob: Blob): Setting[] {
    return remember(this.formatters, blob.id, () => this.parser(textOf(blob), readFormatterDeps));
  }

  lockEntries(blob: Blob): readonly LockEntry[] {
    const text = textOf(blob);
    const lock = this.parser(text, (root) => readLock(root, text));
    return lock.kind === "map" ? lock.entries : [];
  }
}

/** Empty for a file that is binary, or too large to be transformed. */
export function textOf(blob: Blob): string {
  return (blob.size <= LIMITS.textBytes && decodeText(blob.read())?.text) || "";
}
