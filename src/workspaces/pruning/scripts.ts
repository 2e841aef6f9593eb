/** Takes the packages that stay behind out of the root's scripts. A script with nothing left to do goes. */
import { escapeRegExp } from "../../support/text.ts";
import type { Mentions } from "./mentions.ts";

const WORD = /(?:"(?:[^"\\]|\\.)*"|'[^']*'|[^\s"'&|;]|&(?<=>&)|["'])+|&&|\|\||[;&|]/g;
const JOINER = /^(?:&&|\|\||[;&])$/;
/** The options of npm, pnpm, Yarn, Bun, Turborepo, Lerna and Nx that take a package or its folder. */
const SELECTOR =
  /^(?:--(?:filter|filter-prod|workspace|scope|projects?|include|from|prefix|cwd|dir)|-[FwCp]|workspace)$/;
const EXCLUDER = /^--(?:exclude|ignore)$/;
/** What a command means depends on the others, so that none can be cut out alone. */
const ENTANGLED = /(?:^|[\s(])(?:cd|pushd|if|for|while|case)\s|[(`]|\|\|/;

/** A word, or an option with its value. */
interface Argument {
  readonly text: string;
  readonly role: "selects" | "excludes" | "other";
  readonly names: "left" | "kept" | undefined;
}

/** The new text of each script that changes. It is empty for one that goes. */
export function pruneScripts(scripts: ReadonlyMap<string, string>, mentions: Mentions): Map<string, string> {
  const pruned = new Map([...scripts].map(([name, text]) => [name, mentions.speaksOfLeft(name, "any") ? "" : text]));
  const gone = new Set<string>();
  // A script that goes takes with it the commands that run it.
  for (let isSettled = false; !isSettled; ) {
    const pruner = new ScriptPruner(mentions, gone, new Set([...scripts.keys()].filter((name) => !gone.has(name))));
    const known = gone.size;
    for (const [name, text] of pruned) pruned.set(name, pruner.prune(text));
    for (const [name, text] of pruned) {
      if (text !== "" || scripts.get(name) === "") continue;
      gone.add(name);
      for (const hook of [`pre${name}`, `post${name}`].filter((other) => isHookOf(other, scripts)))
        pruned.set(hook, "");
    }
    isSettled = gone.size === known;
  }
  return new Map([...pruned].filter(([name, text]) => text !== scripts.get(name)));
}

/** `postinstall` and its like also run for the manager's own commands. */
function isHookOf(name: string, scripts: ReadonlyMap<string, string>): boolean {
  return scripts.has(name) && !/^(?:pre|post)(?:install|publish|pack|version)$/.test(name);
}

class ScriptPruner {
  constructor(
    private readonly mentions: Mentions,
    private readonly goneScripts: ReadonlySet<string>,
    private readonly scripts: ReadonlySet<string>,
  ) {}

  prune(script: string): string {
    const commands: { joiner: string; words: string[] }[] = [{ joiner: "", words: [] }];
    for (const word of script.match(WORD) ?? []) {
      if (JOINER.test(word)) commands.push({ joiner: word, words: [] });
      else commands.at(-1)?.words.push(word);
    }
    const pruned = commands.map(({ joiner, words }) => ({ joiner, text: this.pruneCommand(words) }));
    if (pruned.every(({ text }, index) => text === commands[index]?.words.join(" "))) return script;
    const kept = pruned.filter(({ text }) => text !== "");
    if (kept.length < pruned.length && ENTANGLED.test(script.replace(/"(?:[^"\\]|\\.)*"|'[^']*'/g, ""))) return "";
    return kept
      .map(({ joiner, text }, index) => (index === 0 ? text : `${joiner === ";" ? "" : " "}${joiner} ${text}`))
      .join("");
  }

  /** An argument can go alone if it only excludes, or if one of its sort stays. Otherwise the command goes. */
  private pruneCommand(words: readonly string[]): string {
    const all = this.argumentsOf(words.map((word) => this.mentions.withoutLeftChoices(word)));
    const kept = all.filter(({ names }) => names !== "left");
    const isNeeded = ({ role, names }: Argument): boolean =>
      names === "left" &&
      role !== "excludes" &&
      !kept.some((other) => other.role === role && (role === "selects" || other.names === "kept"));
    const isCommandGone = all[0]?.names === "left" || all.some(isNeeded);
    return isCommandGone ? "" : kept.map(({ text }) => text).join(" ");
  }

  private argumentsOf(words: readonly string[]): Argument[] {
    const found: Argument[] = [];
    for (let index = 0; index < words.length; index++) {
      const word = words[index] as string;
      const [option = "", given] = word.split(/=(.*)/s);
      const takesPackage = SELECTOR.test(option) || EXCLUDER.test(option) || (option === "cd" && index === 0);
      const value = takesPackage ? unquote(given ?? words[index + 1] ?? "") : "";
      const listed = value.replace(/^\{(.*,.*)\}$/, "$1").split(",");
      const isLeft = listed.map((one) => this.mentions.selectsLeft(one));
      const isPackage = isLeft.some((one) => one !== undefined) || /^--filter|^-F$/.test(option);
      if (!takesPackage || !isPackage) {
        found.push({ text: word, role: "other", names: this.namesIn(word, words, index) });
        continue;
      }
      const written = given === undefined ? `${word} ${words[++index] ?? ""}`.trimEnd() : word;
      const role = EXCLUDER.test(option) || value.startsWith("!") ? "excludes" : "selects";
      const gone = listed.filter((_, at) => isLeft[at]);
      const text = gone.reduce((rest, one) => rest.replace(listItem(one), ""), written);
      found.push({ text, role, names: gone.length === listed.length ? "left" : "kept" });
    }
    return found;
  }

  private namesIn(word: string, words: readonly string[], index: number): Argument["names"] {
    const { mentions } = this;
    const text = unquote(word);
    // A whole command in quotes, as `concurrently` takes them.
    if (text !== word && /\s/.test(text)) {
      if (this.prune(text) !== text) return "left";
      return this.argumentsOf(text.match(WORD) ?? []).some(({ names }) => names === "kept") ? "kept" : undefined;
    }
    const script = text.replace(/^(?:npm|pnpm|yarn|bun):/, "");
    const isRun = script !== text || runsScripts(words.slice(0, index));
    if (isRun && this.goneScripts.has(script)) return "left";
    if (isRun && this.scripts.has(script)) return "kept";
    const task = /^([^#:]+)#|^([^#:]+):/.exec(text);
    const owner = task?.[1] ?? (words.includes("nx") ? task?.[2] : undefined);
    const isLeft = owner === undefined ? undefined : mentions.selectsLeft(owner);
    // The names of commands, options and variables are the tools' own.
    const value = text.replace(index > 0 ? /^-+[\w-]*|^\w+=/ : /^\w+=|^[^/]*$/, "");
    if (isLeft || mentions.namesLeft(text) || mentions.speaksOfLeft(value)) return "left";
    return isLeft === false || mentions.namesKept(text) || mentions.selectsLeft(text) === false ? "kept" : undefined;
  }
}

/** Whether the next word names one of the root's own scripts. */
function runsScripts(before: readonly string[]): boolean {
  const command = before.filter((word) => !word.startsWith("-") && !word.includes("=")).join(" ");
  const isElsewhere = before.some((word) => /^(?:-r|-ws|--(?:recursive|workspaces?|filter)(?:=.*)?)$/.test(word));
  return (
    (!isElsewhere && /(?:^| )(?:npm|pnpm|yarn|bun)(?: run)?$/.test(command)) ||
    /^(?:run-[sp]|npm-run-all)\b/.test(command)
  );
}

function listItem(item: string): RegExp {
  const escaped = escapeRegExp(item);
  return new RegExp(String.raw`(?<![\w@/.-])${escaped},|,${escaped}(?![\w/.-])`);
}

function unquote(word: string): string {
  return word.replace(/^(["'])(.*)\1$/s, "$2");
}
