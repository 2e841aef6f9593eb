import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { Language, type Node, Parser, type Tree } from "web-tree-sitter";
import { LIMITS, matchBeyond, startTimer, tooMany, WORD_OR_SIGN } from "../support/limits.ts";
import { configError } from "../support/problem.ts";
import { wasmPath } from "./wasm.ts";

/**
 * Parses `text` and lends its tree to `read`. Nodes live outside the heap: keep none beyond the call.
 * A text beyond the limits is an error at `path`. With no `path`, it gives a tree with a syntax error, and sets `isTooLarge`.
 */
export type ElixirParser = <T>(text: string, read: (root: Node, isTooLarge: boolean) => T, path?: string) => T;

const UNREADABLE = ")";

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
  return (text, read, path) => {
    const parsed = parseWithinLimits(parser, text, path);
    const tree = parsed ?? parser.parse(UNREADABLE);
    if (!tree) throw new Error("the Elixir parser gave no tree");
    try {
      return read(tree.rootNode, !parsed);
    } finally {
      tree.delete();
    }
  };
}

function parseWithinLimits(parser: Parser, text: string, path: string | undefined): Tree | undefined {
  if (matchBeyond(LIMITS.tokens, WORD_OR_SIGN, text) !== undefined) {
    if (path === undefined) return undefined;
    throw tooMany("tokens", LIMITS.tokens, { path });
  }
  // After a parse that a time limit stopped, it would take this text for the rest of that one.
  parser.reset();
  const tree = parser.parse(text, null, { progressCallback: startTimer() });
  if (tree) return tree;
  if (path === undefined) return undefined;
  throw configError(`parsing the file took longer than ${LIMITS.ruleSeconds} seconds`, {
    location: { path },
    hint: "look for brackets or quotes that are never closed, or for a great many comments in a row.",
  });
}
