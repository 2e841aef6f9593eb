import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/github/markdown.ts
var ZERO_WIDTH_SPACE = "\u200B";
var TRIGGERS = new RegExp(
  [
    /(?<=(?<![a-z\d])@)(?=[a-z\d])/,
    // @someone
    /(?<=#|\bGH-)(?=\d)/,
    // #12
    /(?<=\/(?:issues|pull|discussions)\/)(?=\d)/,
    // the address of an issue
    /(?<=\[)(?=(?:skip|no|ci|actions)[ -](?:ci|skip|actions)\])/,
    // [skip ci]
    /(?<=skip-)(?=checks)/,
    /(?<=<)(?=!--)/,
    // our markers
    /(?<=Uniform-)(?=App:)/,
    // our trailers
    /(?<=^\s*:)(?=:)|(?<=##)(?=\[)/
    // workflow commands
  ].map((pattern) => pattern.source).join("|"),
  "gi"
);
var INVISIBLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;
var ESCAPES = { "\n": "\\n", "\r": "\\r", "	": "\\t" };
function text(words) {
  return defuse(words.replace(/\s+/g, " ").trim()).replace(/[\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])|^[#+=-]|(?<=^\d+)[.)]/gi, "\\$&").replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
function code(name) {
  const content = defuse(name);
  const ticks = "`".repeat(longestBacktickRun(content) + 1);
  const padding = /^[` ]|[` ]$|^$/.test(content) ? " " : "";
  return ticks + padding + content + padding + ticks;
}
function codeBlock(content, language = "") {
  const fence = "`".repeat(Math.max(3, longestBacktickRun(content) + 1));
  return `${fence}${language}
${content.replace(/\n$/, "")}
${fence}`;
}
function link(label, url) {
  const address = url.replace(
    /[\s()<>|\\]/g,
    (character) => `%${Buffer.from(character).toString("hex").toUpperCase()}`
  );
  return `[${label}](${address})`;
}
function table(header, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replace(/(?<!\\)\|/g, "\\|")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}
function defuse(words) {
  const visible = words.replace(
    INVISIBLE,
    (character) => ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
  return visible.replace(TRIGGERS, ZERO_WIDTH_SPACE);
}
function longestBacktickRun(content) {
  return (content.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

export {
  text,
  code,
  codeBlock,
  link,
  table,
  defuse
};
