/** Which comments each language has. The names are Linguist's, and so is the knowledge of their files. */
import type { CommentName } from "../src/eject/fences/comments.ts";

const MARKUP: CommentName[] = ["html", "slashes", "block"];
const EEX: CommentName[] = ["eex", "eexOld"];

export const COMMENT_LANGUAGES: readonly (readonly [readonly CommentName[], string])[] = [
  [
    ["hash"],
    `Alpine Abuild, Awk, Caddyfile, CMake, CODEOWNERS, CoffeeScript, Crystal, Dockerfile, Dotenv, Earthly, Elixir, fish,
     Gettext Catalog, Gherkin, Git Attributes, GraphQL, Ignore List, Java Properties, Julia, Just, Makefile, Nginx, Nim,
     Nushell, Perl, Pip Requirements, PowerShell, Procfile, Python, R, Robots Exclusion Rules, Ruby, Shell, Starlark, Tcl,
     TOML, YAML, ApacheConf, Browserslist, HAProxy, SSH Config`,
  ],
  [["hash", "semicolon"], "EditorConfig, Git Config, INI, NPM Config"],
  [["hash", "slashes", "block"], "HCL, PHP"],
  [["hash", "block"], "Nix"],
  [
    ["slashes", "block"],
    `C, C#, C++, Dart, Gleam, Go, Go Module, Gradle, Groovy, Java, JSON5, JSON with Comments, Jsonnet, Kotlin, Less,
     Objective-C, Prisma, Protocol Buffer, Rust, Sass, Scala, SCSS, Solidity, Stylus, Swift, Zig`,
  ],
  [["slashes", "block", "jsx", "html"], "JavaScript, TSX, TypeScript"],
  [["block"], "CSS, PostCSS"],
  [["dashes", "block"], "PLpgSQL, PLSQL, SQL, TSQL"],
  [["dashes"], "Elm, Haskell, Lua"],
  [["percent"], "Erlang, TeX"],
  [["semicolon"], "Clojure, Emacs Lisp"],
  [["batch"], "Batchfile"],
  [MARKUP, "HTML, Svelte, SVG, Vue"],
  [[...MARKUP, "jsx"], "Astro"],
  // Elixir holds HEEx in ~H.
  [[...MARKUP, ...EEX], "Elixir, HTML+EEX"],
  [[...MARKUP, "eexOld"], "EJS, HTML+ERB"],
  [[...MARKUP, "handlebars"], "Handlebars, Mustache"],
  [[...MARKUP, "jinja"], "Jinja, Nunjucks, Twig"],
  [["html"], "Markdown, XML"],
  [["html", "jsx"], "MDX"],
];

/** Files that most Elixir and JavaScript projects have, and that Linguist gives no language with their comments. */
export const MORE_FILE_NAMES: readonly (readonly [readonly CommentName[], readonly string[]])[] = [
  [["hash"], [".tool-versions", ".nvmrc", ".yarnrc", "vm.args", "remote.vm.args"]],
];
