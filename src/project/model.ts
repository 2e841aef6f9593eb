/** What the YAML and the Elixir reader both produce. Nothing after them knows which one was used. */
import type { Edit } from "../support/edits.ts";
import type { Location } from "../support/problem.ts";
import type { Name } from "./names.ts";

export type Data = null | boolean | number | string | readonly Data[] | { readonly [key: string]: Data };

/** One key of `app.extra`. */
export interface ExtraValue {
  readonly data: Data;
  /** The value as its reader knows it, where `data` loses something, such as an Elixir atom. */
  readonly native?: unknown;
  /** The native value that YAML was merged into. The parts that it left alone keep their types. */
  readonly beneath?: unknown;
  readonly location: Location;
}

export type Extra = ReadonlyMap<string, ExtraValue>;

/** An app as rules and templates see it. */
export interface App {
  /** What commands, fences and targets call it. */
  readonly id: string;
  readonly name: Name;
  /** Resolved and sorted, like `packageDeps`. */
  readonly libDeps: readonly string[];
  readonly packageDeps: readonly string[];
  readonly extra: Extra;
}

/** A rule that may come out differently for each app. */
export type PerApp<T> = (app: App) => T;

/** A name as a user wrote it. */
export interface Reference {
  readonly name: string;
  readonly location: Location;
  /** It follows from the project's own files, and from no rule of ours. */
  readonly isImplied?: boolean;
}

/** `packageDeps` are the outside packages that the key `mix_deps` lists. */
export interface Dependencies {
  readonly libDeps: readonly Reference[];
  readonly packageDeps: readonly Reference[];
}

/** An entry of `only`, `except` or `app_lib_except`, or the files of a `modify` or `fences` rule. */
export interface PathFilter {
  /** The pattern, for messages. */
  readonly label: string;
  readonly location: Location;
  /** Where known: files or folders outside of which it matches nothing. They spare trying each rule on each file. */
  readonly roots?: readonly string[];
  matches(path: string): boolean;
}

interface FileRuleOptions {
  /** The path or pattern, as written but with the app's values filled in. */
  readonly source: string;
  readonly to?: string;
  readonly chmod?: number;
  /** The blob id that the shared file at `to` had when this rule was written to replace it. */
  readonly original?: string;
  readonly location: Location;
}

/** Each reader expands its own dialect of wildcards into `paths`. */
export type FileRule =
  | (FileRuleOptions & { readonly kind: "file" | "cp"; readonly paths: readonly string[] })
  | (FileRuleOptions & { readonly kind: "cp_r" | "template" });

/** How a fence is commented. Both parts are the source of a JavaScript regex. */
export interface CommentSyntax {
  readonly prefix: string;
  readonly suffix?: string;
}

export interface FenceRule {
  readonly files: PathFilter;
  readonly syntax: CommentSyntax;
}

/** What a modifier may ask of ejection. */
export interface ModifierTools {
  /** The file's path in the Base Project. */
  readonly path: string;
  /** Applies fences now. Text that was appended to a closing fence is kept. */
  applyFences(text: string, syntax: CommentSyntax): string;
}

export interface Modifier {
  readonly files: PathFilter;
  readonly location: Location;
  /** Set when the rule must find this in at least one of the files that it selects. */
  readonly requires?: string;
  /** Its edits or the new text. Nothing if the file does not hold what the rule looks for. */
  apply(text: string, tools: ModifierTools): readonly Edit[] | string | undefined;
}

export interface SlotFill {
  readonly slot: Reference;
  /** Absent where a manifest takes back what a profile gave. */
  readonly text?: string;
}

/** What a lib, a profile or a manifest may add to the shared code. */
export interface Extensions {
  readonly files?: PerApp<readonly FileRule[]>;
  readonly modifiers?: PerApp<readonly Modifier[]>;
  readonly slots?: PerApp<readonly SlotFill[]>;
}

export const SETTING_TYPES = ["string", "boolean", "integer", "number", "list", "map"] as const;

/** A declared key of `app.extra`. */
export interface Setting extends Reference {
  readonly type?: (typeof SETTING_TYPES)[number];
  readonly default?: ExtraValue;
  readonly oneOf?: readonly Data[];
  readonly required: boolean;
  readonly description?: string;
}

export interface LibRules extends Dependencies, Extensions {
  /** The lib's name where the Blueprint gives these rules. */
  readonly lib: Reference;
  readonly only?: PerApp<readonly PathFilter[]>;
  readonly except?: PerApp<readonly PathFilter[]>;
  readonly settings?: readonly Setting[];
}

export interface PackageRules {
  readonly mix: Reference;
  readonly packageDeps: readonly Reference[];
}

export type MergeMethod = "merge" | "squash" | "rebase";

export interface Target {
  /** `owner/name`, a git URL or a local path. */
  readonly repository?: string;
  /** Absent for the target's default branch. */
  readonly base?: string;
  readonly branch: string;
  readonly labels: readonly string[];
  readonly reviewers: readonly string[];
  readonly draft: boolean;
  readonly autoMerge: MergeMethod | false;
  readonly changelog: boolean;
  /** The app's folder in the target, with no slash at either end. Empty for the root. */
  readonly path: string;
  readonly title?: string;
  readonly commitMessage?: string;
  readonly signOff: boolean;
  /** Whether GitHub makes the commits, and so signs them. */
  readonly verified: boolean;
  /** One for a sync, or one for each commit of the Base Project that changed the app. */
  readonly commits: "one" | "each";
}

/** A shell command. */
export interface Command {
  readonly script: string;
  readonly location: Location;
}

export interface TemplateEngine {
  /** `path` is the template's, for messages. */
  render(path: string, text: string, app: App): string;
  /** Matches one of its tags, and has no groups. */
  readonly tag: RegExp;
  /** Matches what opens a comment of its own. */
  readonly comment: RegExp;
}

export const RENAMING_MODES = ["plain", "careful", "off"] as const;

export interface Renaming {
  readonly mode: (typeof RENAMING_MODES)[number];
  /** Texts that stay as they are. */
  readonly keep: readonly string[];
}

/** The rules that all apps share. A reader gives a `Partial<Blueprint>`, and `mergeBlueprints` joins them. */
export interface Blueprint {
  /** The files that have been read for these rules so far. Helper modules join as they are called. */
  readonly sources: () => readonly string[];
  /** Those of the sources that are mostly about something else, each with the words in it that the rules depend on. */
  readonly passages: () => ReadonlyMap<string, string>;
  readonly kind?: Reference;
  readonly name?: Reference;
  /** Of the libs that the project's root needs only for development, those that every app gets. By default all. */
  readonly rootDevLibs?: { readonly libs: readonly Reference[]; readonly location: Location };
  /** Only a local ejection asks for it. */
  readonly destination: PerApp<string | undefined>;
  /** The folder of the templates. */
  readonly templates?: string;
  /** By the ending of a template's name, such as `.liquid`. */
  readonly templateEngines: Readonly<Record<string, TemplateEngine>>;
  /** Globs. A folder covers all below it. */
  readonly preserve: PerApp<readonly string[]>;
  /** Defaults for `app.extra`. The app that it is given has only its manifest's values. */
  readonly extra: PerApp<Extra>;
  readonly baseFiles: PerApp<readonly FileRule[]>;
  readonly always: Dependencies;
  /** A name may stand more than once: its rules add up. */
  readonly libs: readonly LibRules[];
  readonly packageRules: readonly PackageRules[];
  readonly appLibExcept: PerApp<readonly PathFilter[]>;
  readonly targetPath: PerApp<(path: string) => string>;
  /** The paths that each `target_path` rule moves, where rules are listed one by one. */
  readonly movedPaths: PerApp<readonly PathFilter[]>;
  readonly fences: PerApp<readonly FenceRule[]>;
  /** The files in which a fence that is not applied counts as text. */
  readonly fenceGuardExcept: PerApp<readonly PathFilter[]>;
  /** Refuses an app for what would otherwise be a warning about isolation. */
  readonly strict: boolean;
  readonly renaming: Renaming;
  /** In the order in which they run. */
  readonly modifiers: PerApp<readonly Modifier[]>;
  readonly settings: readonly Setting[];
  readonly profiles: ReadonlyMap<string, Manifest>;
  readonly afterEject: readonly Command[];
  /** The user's own ejector, in place of all the rules above. */
  readonly ejectWith?: Command;
  /** A key whose value is `undefined` goes back to its default. */
  readonly target: PerApp<Partial<Target>>;
}

/** One manifest file, or a profile, which stands for part of one. */
export interface Manifest extends Dependencies, Extensions {
  readonly path: string;
  /** In place of the folder's. */
  readonly name?: Reference;
  readonly profiles?: readonly Reference[];
  readonly extra: Extra;
  readonly target?: PerApp<Partial<Target>>;
}
