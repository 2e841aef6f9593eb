import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { Language, type Node, Parser } from "web-tree-sitter";
import { wasmPath } from "./wasm.ts";

/** Parses `text` and lends its tree to `read`. Nodes live outside the heap: keep none beyond the call. */
export type ElixirParser = <T>(text: string, read: (root: Node) => T) => T;

let loading: Promise<ElixirParser> | undefined;

export function loadElixirParser(): Promise<ElixirParser> {
  loading ??= load();
  return loading;
}

async function load(): Promise<ElixirParser> {
  // V8 would go on to optimise the grammar's huge lexer in the background, and the process could not end before that.
  setFlagsFromString("--liftoff-only");
  await Parser.init({ wasmBinary: new Uint8Array(readFileSync(wasmPath("web-tree-sitter"))).buffer });
  const parser = new Parser().setLanguage(await Language.load(readFileSync(wasmPath("tree-sitter-elixir"))));
  return (text, read) => {
    const tree = parser.parse(text);
    if (!tree) throw new Error("the Elixir parser gave no tree");
    try {
      return read(tree.rootNode);
    } finally {
      tree.delete();
    }
  };
}
