/** What a line for the shell asks for: its programs, their settings, and the paths among its arguments. */
import { posix } from "node:path";
import { type Part, partAt } from "../../documents/document.ts";
import { type Request, type Strength, weakerOf } from "../request.ts";
import { isKnownCommand } from "../tools.ts";

const WORD = /(?:"(?:[^"\\]|\\.)*"|'[^']*'|[^\s"'&|;()<>])+|&&|\|\||[;&|()<\n]|>+/g;
const JOINER = /^(?:&&|\|\||[;&|()\n])$/;
/** The next word that is no option is a command again. */
const WRAPPER = /^(?:cross-env|env|time|exec|c8|nyc|then|do|else)$/;
/** These have nothing to do with the workspace's packages, though a package may have the same name. */
const SYSTEM =
  /^(?:node|npm|npx|pnpm|pnpx|yarn|bun|bunx|deno|sh|bash|git|cp|mv|cat|ls|test|true|open|make|which|find|sed|env|time|if|for|fi|done|set|export|exit|sleep|wait|docker|go|python3?|tar|zip|jq)$/;
const READS_NOTHING = /^(?:rm|rimraf|del|mkdir|mkdirp|touch|echo|printf)$/;
const WRITES_NEXT = /^(?:>+|-o|--out(?:put)?(?:-?(?:dir|file|path))?|--(?:ignore|exclude)[\w-]*|--cache[\w-]*)$/i;
const NO_PLAIN_PATH = /^[-/!~@]|[$`:]/;
const NAMES_SETTINGS = / (?:-[cpb]|--(?:config|project|build))[= ][^-]/;

const INSTALL_HOOK = /^(?:(?:pre|post)?(?:install|prepare))$/;
const BUILD = /^(?:pre|post)?(?:build|compile)$/;
const CHECKS_OR_RUNS = /^(?:pre|post)?(?:test|start|type-?check|check-types)$/;

/** What a build, a test or an installation runs is needed, with the scripts that it calls. */
export function requestsInScripts(manifest: Part, isRoot: boolean): Request[] {
  const scripts = new Map(partAt(manifest, "scripts")?.parts.map((part) => [String(part.key), part]));
  const isEssential = (name: string): boolean =>
    INSTALL_HOOK.test(name) || BUILD.test(name) || (!isRoot && CHECKS_OR_RUNS.test(name));
  const essential = new Set([...scripts.keys()].filter(isEssential));
  for (const name of essential) {
    const words = scripts.get(name)?.text?.match(/[\w:.-]+/g) ?? [];
    const runsOthers = words.findIndex((word) => /^(?:npm|pnpm|yarn|bun|run-[sp]|npm-run-all)$/.test(word));
    if (runsOthers !== -1) for (const word of words.slice(runsOthers)) if (scripts.has(word)) essential.add(word);
  }
  return [...scripts].flatMap(([script, { text = "", valueSpan }]) =>
    requestsInShell(text, essential.has(script) ? "needed" : "likely").map((request) => ({
      ...request,
      script,
      offset: valueSpan.start,
    })),
  );
}

/** For a file, or for a line that code runs. It is taken to run in the folder of its package. */
export function requestsInShellFile(text: string): Request[] {
  const code = text.replace(/(?<=^|\s)#.*/g, (comment) => " ".repeat(comment.length));
  return requestsInShell(code, "likely").flatMap((request) =>
    request.form === "path" || request.form === "settings" ? { ...request, start: "package" } : [],
  );
}

function requestsInShell(text: string, strength: Strength): Request[] {
  const commands: RegExpExecArray[][] = [[]];
  for (const word of text.matchAll(WORD)) {
    if (JOINER.test(word[0])) commands.push([]);
    else commands.at(-1)?.push(word);
  }
  // One of the commands is allowed to fail.
  const atMost = text.includes("||") ? weakerOf(strength, "likely") : strength;
  let folder = ".";
  return commands.flatMap((matches) => {
    const words = matches.map(([word]) => word.replace(/["']/g, ""));
    const request = (form: Request["form"], name: string, index: number, most: Strength = atMost): Request => {
      return { form, text: name, offset: matches[index]?.index ?? 0, strength: weakerOf(atMost, most) };
    };
    const programs = programsAmong(words);
    if (programs.some((index) => READS_NOTHING.test(words[index] as string)))
      return programs.flatMap((index) => (words[index] === "rimraf" ? request("command", "rimraf", index) : []));
    const found = words.flatMap((word, index): Request[] => {
      if (/\s/.test(word)) {
        const runsIt = /^(?:concurrently|sh|bash|nodemon)$/.test(words[programs[0] ?? 0] as string);
        return runsIt
          ? requestsInShell(word, atMost).map((inner) => ({ ...inner, offset: matches[index]?.index ?? 0 }))
          : [];
      }
      if (programs.includes(index) && !word.includes("/")) {
        if (SYSTEM.test(word) || word === "cd") return [];
        const findsSettings = folder === "." && !NAMES_SETTINGS.test(words.join(" "));
        return [request("command", word, index), ...(findsSettings ? [request("settings", word, index)] : [])];
      }
      const [, option = words[index - 1] ?? "", value = word] = /^([\w-]+)=(.*)/.exec(word) ?? [];
      if (WRITES_NEXT.test(option) || !/[./]/.test(value) || NO_PLAIN_PATH.test(value)) return [];
      // A glob may match nothing, and many tools go on without their .env.
      return [request("path", posix.join(folder, value), index, /[*{]|\.env/.test(value) ? "likely" : atMost)];
    });
    if (words[0] === "cd") folder = posix.join(folder, words[1] ?? ".");
    return found;
  });
}

/** The indices of the words that name a program. */
function programsAmong(words: readonly string[]): number[] {
  const programs: number[] = [];
  let isExpected = true;
  for (const [index, word] of words.entries()) {
    if (word === "--" && /^dotenvx?$/.test(words[programs.at(-1) ?? 0] as string)) isExpected = true;
    if (!isExpected || /^-|^\w+=/.test(word)) continue;
    // Any other word after a package manager may be a script, or a command of its own.
    const next = words[index + 1] ?? "";
    const isRunner = /^(?:pnpm|yarn|npm|npx|bunx?)$/.test(word) && (next === "exec" || isKnownCommand(next));
    if (word !== "exec") programs.push(index);
    isExpected = isRunner || WRAPPER.test(word);
  }
  return programs;
}
