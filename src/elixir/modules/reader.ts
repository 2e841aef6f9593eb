import { type Blob, MemoryBlob } from "../../git/blob.ts";
import { remember } from "../../support/collections.ts";
import { LIMITS } from "../../support/limits.ts";
import { decodeText } from "../../support/text.ts";
import type { ElixirParser } from "../parser.ts";
import { type Compilation, DEFAULT_COMPILATION, readCompilation } from "./compilation.ts";
import type { Outline } from "./outline.ts";
import { readOutline } from "./read-outline.ts";
import { type Scan, scanElixir } from "./scan.ts";
import { type SyntaxFault, syntaxFaultOf } from "./syntax.ts";

/** A tree with a fault says nothing sure, so it has no outline. */
interface ParsedFile {
  readonly fault?: SyntaxFault;
  readonly outline?: Outline;
  readonly compilation?: Compilation;
}

/** Reads Elixir files, each content at most once however many apps have it. */
export class ElixirReader {
  private readonly scans = new WeakMap<Blob, Scan>();
  private readonly parsed = new Map<string, ParsedFile>();

  constructor(private readonly parser: ElixirParser) {}

  scan(blob: Blob): Scan {
    return remember(this.scans, blob, () => scanElixir(textOf(blob)));
  }

  parse(blob: Blob): ParsedFile {
    return remember(this.parsed, blob.id, () => {
      const text = textOf(blob);
      return this.parser(text, (root) => {
        const fault = syntaxFaultOf(root);
        if (fault) return { fault };
        const compilation = text.includes("Mix.Project") ? readCompilation(root) : undefined;
        return { outline: readOutline(root), compilation };
      });
    });
  }

  parses(text: string): boolean {
    return !this.parse(new MemoryBlob(Buffer.from(text))).fault;
  }

  compilation(mixExs: Blob | undefined): Compilation {
    return (mixExs && this.parse(mixExs).compilation) ?? DEFAULT_COMPILATION;
  }
}

/** Empty for a file that is binary, or too large to be transformed. */
export function textOf(blob: Blob): string {
  return (blob.size <= LIMITS.textBytes && decodeText(blob.read())?.text) || "";
}
