/** tree-sitter reads some valid Elixir wrongly. Each case is mended by a few characters that leave no doubt. */
import { BadSyntax, type Branch } from "./tree.ts";

interface Insertion {
  readonly at: number;
  readonly text: string;
}

const WORD_OPERATORS = new Set(["in", "or", "and", "when", "not", "not in"]);

const RAW_SIGIL = new RegExp(
  ['""', "''", "//", "||", "()", "[]", "{}", "<>"]
    .map(([open, close]) => `~[A-Z]+\\${open}(?:\\\\.|[^\\\\\\n\\${close}])*\\${close}`)
    .join("|"),
  "g",
);

/** `~S(a\\)` is read as never closed. The parser gets other signs there, and the text is taken from the original. */
export function hideFinalBackslashes(code: string): string {
  return code.replace(RAW_SIGIL, (sigil) => sigil.replace(/\\+(?=.$)/, (run) => "_".repeat(run.length)));
}

/** In the order of the text. */
export function findRepairs(root: Branch, code: string): Insertion[] {
  const repairs: Insertion[] = [];
  const visit = (branch: Branch): void => {
    if (branch.type === "call") repairs.push(...rangeTakenForCall(branch, code));
    if (WORD_OPERATORS.has(branch.type)) repairs.push(...nameTakenForOperator(branch, code));
    for (const child of branch.children) visit(child);
  };
  visit(root);
  return repairs.sort((a, b) => a.at - b.at);
}

/** `f(x..-1)` is read as a call to `x`. `f((x)..-1)` is not. */
function rangeTakenForCall({ children: [target, args] }: Branch, code: string): Insertion[] {
  if (!target || args?.type !== "arguments" || !/^\.\.(?!\.)/.test(code.slice(args.start, args.start + 3))) return [];
  return [
    { at: target.start, text: "(" },
    { at: target.end, text: ")" },
  ];
}

/** A line that starts with `info` can be read as `in fo`. After a semicolon it cannot. */
function nameTakenForOperator(operator: Branch, code: string): Insertion[] {
  const next = code.charAt(operator.end);
  if (!/[\w?!]/.test(next)) return [];
  const before = code.slice(code.lastIndexOf("\n", operator.start) + 1, operator.start);
  if (before.trim() === "") return [{ at: operator.start, text: ";" }];
  if (/\w/.test(next)) throw new BadSyntax("syntax error", operator);
  return [];
}
