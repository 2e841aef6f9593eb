/** Keeps a user's text, such as a file's name, from steering a terminal or the runner that reads a job's log. */
import { redact } from "./secrets.ts";

/** Control characters but the tab, Unicode's own line ends, and the marks that turn the direction of text. */
const UNPRINTABLE = /[^\P{Cc}\t]|[\u2028-\u202e\u2066-\u2069]/gu;

/** The text on one line, with no secret in it. */
export function printable(text: string): string {
  return redact(text).replace(UNPRINTABLE, (character) => {
    if (character === "\n") return "\\n";
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, "0")}`;
  });
}

/** For a text whose line ends are our own. */
export function printableLines(text: string): string {
  return redact(text).split("\n").map(printable).join("\n");
}

/** A runner obeys `::name::` at the start of a line, and `##[name]` anywhere in one. */
export function withoutCommands(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:)/gm, "$1: ").replaceAll("##[", "## [");
}
