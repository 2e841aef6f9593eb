/** What a look at the text tells, many times faster than parsing. It may see too much, but not too little. */
import { mayReadFiles } from "../reads/file-reads.ts";

export interface Scan {
  readonly isEmpty: boolean;
  /** The capitalized words. A file can only name a module if each part of the name is among them. */
  readonly words: ReadonlySet<string>;
  /** The names after `defmodule` and `defprotocol`. That of a nested module is only the end of its full name. */
  readonly declared: readonly string[];
  /** With their colons. Among them are the modules of Erlang's and the applications that the file names. */
  readonly atoms: ReadonlySet<string>;
  readonly hasQuote: boolean;
  /** Whether a `quote` may hold an `alias`, an `import` or a `use`. */
  readonly mayLend: boolean;
  /** Whether it may say which template files it compiles. */
  readonly mayEmbed: boolean;
  readonly mayReadFiles: boolean;
  readonly mayRunTasks: boolean;
}

const DECLARATION = /\bdef(?:module|protocol)[\s(]+(?:__MODULE__\.|(?::")?Elixir\.)?([A-Z]\w*(?:\.[A-Z]\w*)*)/g;

export function isElixirPath(path: string): boolean {
  return path.endsWith(".ex") || path.endsWith(".exs");
}

export function scanElixir(text: string): Scan {
  const quoteAt = text.search(/\bquote[ (]/);
  return {
    isEmpty: text === "",
    words: new Set(text.match(/\b[A-Z]\w*/g)),
    declared: Array.from(text.matchAll(DECLARATION), (match) => match[1] as string),
    atoms: new Set(text.match(/:[a-z]\w*/g)),
    hasQuote: quoteAt !== -1,
    mayLend: quoteAt !== -1 && /\b(?:alias|import|require|use)[ (]/.test(text.slice(quoteAt)),
    mayEmbed: /embed_templates|function_from_file|Phoenix\.View\b/.test(text),
    mayReadFiles: mayReadFiles(text),
    mayRunTasks: /Mix\.Task\.(?:re)?run/.test(text),
  };
}

export function mayName(words: ReadonlySet<string>, module: string): boolean {
  return module.split(".").every((part) => words.has(part));
}

/** The ways in which a declaration of `A.B.C` may be written: `A.B.C`, `B.C` and `C`. */
export function declarationsOf(module: string): string[] {
  const parts = module.split(".");
  return parts.map((_, index) => parts.slice(index).join("."));
}
