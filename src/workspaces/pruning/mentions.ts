/** Whether a text names a package that an app leaves behind. */
import { posix } from "node:path";
import { remember, unique } from "../../support/collections.ts";
import { escapeRegExp } from "../../support/text.ts";
import { textOf } from "../locks/fields.ts";
import type { Member } from "../locks/model.ts";
import type { NamedWorkspace, Share } from "../share.ts";
import { type Spelling, WordFinder } from "./words.ts";

/** A word that could as well be a command, a task or a folder of the root, such as `lint` or `docs`. */
const PLAIN_WORD = /^\w+$/;

type Owners = Map<string, Member[]>;

/** The ways to speak of the workspace's packages, and which packages each may mean. */
class Vocabulary {
  /** The names and folders that `pattern` finds. */
  readonly distinct: Owners = new Map();
  readonly selectors: Owners = new Map();
  readonly appWords = new Set<string>();
  /** With the name of an app's folder and its name less the scope, after which people call files too. */
  readonly appsByWord: Owners = new Map();
  private readonly finders = new Map<string, WordFinder>();
  private readonly pattern: RegExp;
  /** All apps ask about the same few texts. */
  private readonly answers = new Map<string, readonly string[]>();

  constructor({ workspace, names, apps }: NamedWorkspace) {
    for (const member of workspace.members) {
      const add = (owners: Owners, texts: readonly string[]): void => {
        for (const text of texts) if (text !== "") remember(owners, text, () => []).push(member);
      };
      const [name, libName, { folder }] = [textOf(member.manifest.name), names.get(member) ?? "", member];
      const distinct = [name, folder].filter((text) => !PLAIN_WORD.test(text));
      add(this.distinct, PLAIN_WORD.test(folder) ? [...distinct, `${folder}/`, `./${folder}`] : distinct);
      add(this.selectors, [name, folder, posix.basename(name), posix.basename(folder), libName]);
      if (!apps.has(member)) continue;
      this.appWords.add(libName).add(name);
      add(this.appsByWord, [libName, posix.basename(name), posix.basename(folder)]);
    }
    const texts = [...this.distinct.keys()].sort((a, b) => b.length - a.length);
    const sources = texts.map((text) => escapeRegExp(text) + (text.endsWith("/") ? "" : String.raw`(?![\w-]|\.\w)`));
    this.pattern = new RegExp(String.raw`(?<![\w@-]|\w[./](?<!node_modules\/))(?:${sources.join("|") || "(?!)"})`, "g");
  }

  namesIn(text: string): readonly string[] {
    // A path may start with a variable for the root, or be written for Windows.
    const plain = (): string => text.replace(/\$\w*(?:PWD|CWD|ROOT)(?=\/)/g, "").replace(/(?<=\w)\\+(?=\w)/g, "/");
    return remember(this.answers, text, () => plain().match(this.pattern) ?? []);
  }

  /** The names of `owners` that stand among the words of a text. */
  wordsIn(text: string, owners: "selectors" | "appsByWord", spelling: Spelling): readonly string[] {
    const words = (): string[] => [...this[owners].keys()].filter((word) => !word.includes("/"));
    return remember(this.finders, `${owners} ${spelling}`, () => new WordFinder(words(), spelling)).find(text);
  }
}

/** One for all apps, or the work would grow with apps times packages. */
const vocabularies = new WeakMap<Share["names"], Vocabulary>();

function vocabularyOf(workspace: NamedWorkspace): Vocabulary {
  return remember(vocabularies, workspace.names, () => new Vocabulary(workspace));
}

/** The apps that a text may mean, by a name or a path. With `byWord`, also by a plain word in any spelling. */
export function appsNamedIn(workspace: NamedWorkspace, text: string, byWord: boolean): Member[] {
  const vocabulary = vocabularyOf(workspace);
  const { distinct, appsByWord } = vocabulary;
  const named = byWord
    ? vocabulary.wordsIn(text, "appsByWord", "any").flatMap((word) => appsByWord.get(word) ?? [])
    : vocabulary.namesIn(text).flatMap((name) => distinct.get(name) ?? []);
  return unique(named).filter((member) => workspace.apps.has(member));
}

export class Mentions {
  private readonly vocabulary: Vocabulary;
  private readonly kept: ReadonlySet<Member>;

  constructor(share: Share) {
    this.vocabulary = vocabularyOf(share);
    this.kept = new Set(share.kept);
  }

  /** By a name or a path that can mean nothing else. */
  namesLeft(text: string): boolean {
    return this.found(text).includes(true);
  }

  namesKept(text: string): boolean {
    return this.found(text).includes(false);
  }

  /** For a word that stands where a package is expected, as after `--filter`. Nothing if it is no package. */
  selectsLeft(word: string): boolean | undefined {
    const bare = word.replace(/^!|^\.\.\.\^?|\^?\.\.\.$/g, "").replace(/^\{(.*)\}$/, "$1");
    return (
      this.isLeft(this.vocabulary.selectors, bare.replace(/^\.\/|\/$/g, "")) ??
      this.found(bare)[0] ??
      this.globsLeft(bare)
    );
  }

  /** By its whole name or folder, though that may be a plain word. */
  isLeftPackage(word: string): boolean {
    const bare = word.replace(/^!/, "");
    const owners = this.vocabulary.selectors.get(bare) ?? [];
    const isIt = ({ folder, manifest }: Member): boolean => folder === bare || manifest.name === bare;
    return this.isLeftApp(bare) || (owners.some(isIt) && this.selectsLeft(bare) === true);
  }

  /** `apps/{web,admin}/src` gives `apps/web/src`. If no choice stays, the result names one that does not. */
  withoutLeftChoices(text: string): string {
    return text.replace(/(?<![\w@./-])([\w@./-]+)\{([^{}\s,]*,[^{}\s]*)\}/g, (whole, start: string, list: string) => {
      const choices = list.split(",");
      const kept = choices.filter((choice) => !this.namesLeft(start + choice));
      if (kept.length === choices.length) return whole;
      return start + (kept.length > 1 ? `{${kept.join(",")}}` : (kept[0] ?? choices[0]));
    });
  }

  /** Another app's name is what must not leak, so even a plain word counts. */
  isLeftApp(word: string): boolean {
    return this.vocabulary.appWords.has(word) && this.isLeft(this.vocabulary.selectors, word) === true;
  }

  /** For prose, and for the names of scripts and tasks. */
  speaksOfLeft(text: string, spelling: Spelling = "exact"): boolean {
    const { vocabulary } = this;
    // `web-utils` is no mention of the app `web`, as long as that lib is kept.
    const isOfLeftApp = (word: string): boolean =>
      this.isLeft(vocabulary.selectors, word) === true &&
      vocabulary.wordsIn(word, "appsByWord", spelling).some((inner) => this.isLeftApp(inner));
    return this.namesLeft(text) || vocabulary.wordsIn(text, "selectors", spelling).some(isOfLeftApp);
  }

  /** As `admin*` does, unless it also finds a kept package. */
  private globsLeft(glob: string): true | undefined {
    if (!glob.includes("*") || !this.speaksOfLeft(glob)) return undefined;
    const pattern = new RegExp(`^${glob.replace(/^\.\//, "").split(/\*+/).map(escapeRegExp).join(".*")}$`);
    const isFound = ({ folder, manifest }: Member): boolean =>
      pattern.test(folder) || pattern.test(textOf(manifest.name));
    return [...this.kept].some(isFound) ? undefined : true;
  }

  private found(text: string): boolean[] {
    const { vocabulary } = this;
    return vocabulary.namesIn(text).map((name) => this.isLeft(vocabulary.distinct, name) as boolean);
  }

  /** A name that a kept package has too is the kept one's. */
  private isLeft(owners: Owners, text: string): boolean | undefined {
    return owners.get(text)?.every((member) => !this.kept.has(member));
  }
}
