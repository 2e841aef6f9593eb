/** The comments that fences use in a file when nothing is configured. `scripts/file-kinds.ts` writes the table. */
import { posix } from "node:path";
import type { CommentSyntax } from "../../project/model.ts";
import kinds from "./file-kinds.json" with { type: "json" };

const COMMENTS = {
  hash: { prefix: "#" },
  slashes: { prefix: "//" },
  block: { prefix: String.raw`/\*`, suffix: String.raw`\*/` },
  jsx: { prefix: String.raw`\{\s*/\*`, suffix: String.raw`\*/\s*\}` },
  html: { prefix: "<!--", suffix: "-->" },
  eex: { prefix: "<%!--", suffix: "--%>" },
  eexOld: { prefix: "<% ?#", suffix: "%>" },
  handlebars: { prefix: String.raw`\{\{!(?:--)?`, suffix: String.raw`(?:--)?\}\}` },
  jinja: { prefix: String.raw`\{#`, suffix: String.raw`#\}` },
  dashes: { prefix: "--" },
  semicolon: { prefix: ";+" },
  percent: { prefix: "%+" },
  batch: { prefix: "@?(?:REM|[Rr]em)|::" },
} as const satisfies Record<string, CommentSyntax>;

export type CommentName = keyof typeof COMMENTS;

/** Endings behind which a file keeps its own kind, as `env.sh.eex` does. */
const WRAPPER = /\.(?:[hl]?eex|erb|ejs|j2|jinja2?|liquid|hbs|mustache|twig|njk|in|tm?pl|template|example|sample|dist)$/;
/** Names that people put a word after, as in `Dockerfile.prod` and `.env.staging`. */
const VARIANT = /^(dockerfile|containerfile|makefile|procfile|caddyfile|\.env)[.-]/;
const INTERPRETER = /^#!\s*(?:\S*\/)?(?:env\s+(?:(?:-\S+|\w+=\S*)\s+)*)?([a-z]+)/;

/** By the file's name, and by its `#!` line. */
export function commentsIn(path: string, text: string): CommentSyntax[] {
  const interpreter = INTERPRETER.exec(text)?.[1];
  const names = [
    ...commentsOfName(posix.basename(path).toLowerCase()),
    // `#!` is itself a comment to the programs that Linguist does not know.
    ...(interpreter === undefined ? [] : (lookUp(kinds.interpreters, interpreter) ?? ["hash" as const])),
  ];
  return [...new Set(names)].map((name) => COMMENTS[name]);
}

function commentsOfName(name: string): CommentName[] {
  const endings = [...name.matchAll(/\./g)].map(({ index }) => name.slice(index));
  return [
    ...(lookUp(kinds.filenames, VARIANT.exec(name)?.[1] ?? name) ?? []),
    ...endings.flatMap((ending) => lookUp(kinds.extensions, ending) ?? []),
    ...(name.endsWith(".eex") ? (["eex", "eexOld"] as const) : []),
    ...(WRAPPER.test(name) ? commentsOfName(name.replace(WRAPPER, "")) : []),
  ];
}

function lookUp(table: Readonly<Record<string, string>>, key: string): CommentName[] | undefined {
  const row = Object.entries(table).find(([, keys]) => `|${keys}|`.includes(`|${key}|`));
  return row?.[0].split(" ") as CommentName[] | undefined;
}
