/** Puts other people's text into Markdown so that it stays text. */

const ZERO_WIDTH_SPACE = "\u200B";

/**
 * The places inside what GitHub or a runner would act on. Escaping is not enough for these: mentions and references
 * are found after rendering, and a squash merge may copy a body into a commit message as it is.
 */
const TRIGGERS = new RegExp(
  [
    /(?<=(?<![a-z\d])@)(?=[a-z\d])/, // @someone
    /(?<=#|\bGH-)(?=\d)/, // #12
    /(?<=\/(?:issues|pull|discussions)\/)(?=\d)/, // the address of an issue
    /(?<=\[)(?=(?:skip|no|ci|actions)[ -](?:ci|skip|actions)\])/, // [skip ci]
    /(?<=skip-)(?=checks)/,
    /(?<=<)(?=!--)/, // our markers
    /(?<=Uniform-)(?=App:)/, // our trailers
    /(?<=^\s*:)(?=:)|(?<=##)(?=\[)/, // workflow commands
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "gi",
);

/** Line breaks, other control characters, and those that turn the direction of text. */
const INVISIBLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;
const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Prose on one line. Safe in a table's cell and in a link's label. */
export function text(words: string): string {
  return defuse(words.replace(/\s+/g, " ").trim())
    .replace(/[\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])|^[#+=-]|(?<=^\d+)[.)]/gi, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}

/** A name or a path as inline code. In a table, pass the result through `table`. */
export function code(name: string): string {
  const content = defuse(name);
  const ticks = "`".repeat(longestBacktickRun(content) + 1);
  const padding = /^[` ]|[` ]$|^$/.test(content) ? " " : "";
  return ticks + padding + content + padding + ticks;
}

/** Lines as they are, in a fence that they cannot close. For job summaries: nothing in it is defused. */
export function codeBlock(content: string, language = ""): string {
  const fence = "`".repeat(Math.max(3, longestBacktickRun(content) + 1));
  return `${fence}${language}\n${content.replace(/\n$/, "")}\n${fence}`;
}

/** `label` is Markdown already. */
export function link(label: string, url: string): string {
  const address = url.replace(
    /[\s()<>|\\]/g,
    (character) => `%${Buffer.from(character).toString("hex").toUpperCase()}`,
  );
  return `[${label}](${address})`;
}

/** The cells are Markdown already. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  // A bar ends a cell even inside inline code.
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replace(/(?<!\\)\|/g, "\\|")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}

/** Plain text on one line, in which nothing acts. */
export function defuse(words: string): string {
  const visible = words.replace(
    INVISIBLE,
    (character) => ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return visible.replace(TRIGGERS, ZERO_WIDTH_SPACE);
}

function longestBacktickRun(content: string): number {
  return (content.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
