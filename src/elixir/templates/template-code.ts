/** Takes the Elixir out of a template in EEx or HEEx, so that it can be read like any other. */

export type TemplateKind = "eex" | "heex";

export interface TemplateCode {
  readonly code: string;
  /** For each line of `code`, how many lines of the template come before its own. */
  readonly rows: readonly number[];
}

interface Piece {
  readonly offset: number;
  readonly code: string;
  /** Lines that follow it, and stand for nothing in the template. */
  readonly closer?: string;
}

/** What is never closed runs to the end, or each such opener would search all the rest again. */
const EEX_TAG = /<%%|<%!--.*?(?:--%>|$)|<%([=#/|]?)(.*?)(?:%>|$)/gs;
const MARKUP = /<!--.*?(?:-->|$)|<([.:]?[A-Za-z][^\s/>={"']*)|\{/gs;
const IN_TAG = /"[^"]*"|'[^']*'|[{>]/g;
const COMPONENT = /^(?:\.|(?:[A-Z]\w*\.)+)[a-z_]\w*[?!]?$/;

export function templateKindOf(path: string): TemplateKind | undefined {
  if (path.endsWith(".heex")) return "heex";
  return path.endsWith(".eex") || path.endsWith(".leex") ? "eex" : undefined;
}

export function sigilKindOf(name: string | undefined): TemplateKind | undefined {
  if (name === "H") return "heex";
  return name === "L" || name === "E" ? "eex" : undefined;
}

/** A component becomes a call with one argument. */
export function codeOfTemplate(text: string, kind: TemplateKind): TemplateCode {
  const pieces: Piece[] = [];
  const markup = text.replace(EEX_TAG, (tag: string, marker: string, code: string | undefined, offset: number) => {
    // Without a body, a clause would take the next one's pattern for it.
    if (code !== undefined && marker !== "#") pieces.push({ offset, code, closer: /->\s*$/.test(code) ? "nil" : "" });
    return " ".repeat(tag.length);
  });
  if (kind === "heex") pieces.push(...piecesInMarkup(markup));

  const [lines, rows]: [string[], number[]] = [[], []];
  let [row, lineEnd] = [0, text.indexOf("\n")];
  for (const { offset, code, closer } of pieces.sort((a, b) => a.offset - b.offset)) {
    for (; lineEnd !== -1 && lineEnd < offset; row++) lineEnd = text.indexOf("\n", lineEnd + 1);
    for (const [index, line] of [...code.split("\n"), ...(closer ? [closer] : [])].entries()) {
      lines.push(line);
      rows.push(row + index);
    }
  }
  return { code: lines.join("\n"), rows };
}

function piecesInMarkup(markup: string): Piece[] {
  const pieces: Piece[] = [];
  const unclosed = new Set<string>();
  const closers = closingBraces(markup);
  let at = 0;
  const next = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(markup);
    at = match ? pattern.lastIndex : markup.length;
    return match;
  };
  const takeBraces = (): void => {
    const end = closers.get(at - 1);
    if (end === undefined) return;
    pieces.push({ offset: at, code: `(${markup.slice(at, end)}`, closer: ")" });
    at = end + 1;
  };
  for (let match = next(MARKUP); match; match = next(MARKUP)) {
    const [found, tag] = match;
    if (found === "{") takeBraces();
    if (tag === undefined) continue;
    if (COMPONENT.test(tag)) pieces.push({ offset: match.index, code: `${tag.replace(/^\./, "")}(nil)` });
    for (let part = next(IN_TAG); part && part[0] !== ">"; part = next(IN_TAG)) if (part[0] === "{") takeBraces();
    const opener = markup.slice(match.index, at);
    // In these elements, braces are text.
    const isText = tag === "script" || tag === "style" || opener.includes("phx-no-curly-interpolation");
    if (!isText || opener.endsWith("/>") || unclosed.has(tag)) continue;
    const end = markup.indexOf(`</${tag}>`, at);
    if (end === -1) unclosed.add(tag);
    else at = end;
  }
  return pieces;
}

/** For each `{`, where it is closed. Like HEEx itself, it counts braces in strings too, unless they are escaped. */
function closingBraces(markup: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: sign, index } of markup.matchAll(/\\?[{}]/g)) {
    if (sign === "{") open.push(index);
    else if (sign === "}" && open.length > 0) closers.set(open.pop() as number, index);
  }
  return closers;
}
