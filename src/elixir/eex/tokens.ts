import { LIMITS, matchBeyond, tooMany } from "../../support/limits.ts";
import { configError, locate } from "../../support/problem.ts";
import type { SourceFile } from "../syntax/ast.ts";

/** A tag may open a block, part it (`else`, or a clause), close it, or stand whole. */
type Role = "start" | "middle" | "end" | "whole";

export interface Tag {
  readonly role: Role;
  readonly prints: boolean;
  readonly code: string;
  /** Of the code. */
  readonly offset: number;
}

const NOT_CODE = /\?\\?.(?<!\w\?\\?.)|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|#.*/g;

export function templateError({ path, text }: SourceFile, offset: number, message: string, hint: string): Error {
  return configError(message, { location: locate(path, text, offset), hint });
}

/** Plain text and tags, in order. Comments are gone. */
export function tokenize(file: SourceFile): (string | Tag)[] {
  const { text } = file;
  const beyond = matchBeyond(LIMITS.tags, /<%/g, text);
  if (beyond !== undefined) throw tooMany("tags", LIMITS.tags, locate(file.path, text, beyond));
  const tokens: (string | Tag)[] = [];
  let from = 0;
  for (let open = text.indexOf("<%"); open !== -1; open = text.indexOf("<%", from)) {
    tokens.push(text.slice(from, open));
    const marker = text.slice(open + 2, open + 5).match(/^(!--|[%=#/|]?)/)?.[0] ?? "";
    const offset = open + 2 + marker.length;
    if (marker === "%") {
      tokens.push("<%");
      from = offset;
      continue;
    }
    const closer = marker === "!--" ? "--%>" : "%>";
    const close = text.indexOf(closer, offset);
    if (close === -1)
      throw templateError(
        file,
        open,
        "this tag is never closed",
        `end it with ${closer}, or write <%% for a plain <%.`,
      );
    if (marker === "/" || marker === "|")
      throw templateError(file, open, `EEx has no tag <%${marker}`, "use <% or <%=.");
    const code = text.slice(offset, close);
    if (marker === "" || marker === "=") tokens.push({ role: roleOf(code), prints: marker === "=", code, offset });
    from = close + closer.length;
  }
  return [...tokens, text.slice(from)];
}

/** The words and signs of the code, less strings and comments. */
export function wordsOf(code: string): string[] {
  return (
    code
      .replace(NOT_CODE, (found) => (found.startsWith("#") ? "" : " _ "))
      .match(/[:.@]?\w+[?!]?(?::(?=\s))?|->|\S/g) ?? []
  );
}

function roleOf(code: string): Role {
  const words = wordsOf(code);
  const last = words.at(-1) ?? "";
  const closes = words.find((word) => !")]}".includes(word)) === "end";
  if (["else", "rescue", "catch", "after"].includes(last)) return "middle";
  if (last === "do") return closes ? "middle" : "start";
  if (last === "->") return !closes && words.lastIndexOf("fn") > words.lastIndexOf("end") ? "start" : "middle";
  return closes ? "end" : "whole";
}
