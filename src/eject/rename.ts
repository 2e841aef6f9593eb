/** Gives the project's name to an app, in text and in paths. */
import type { BaseProject, ResolvedApp } from "../project/base-project.ts";
import { type Claim, claimMatches, looksIn, maskOf, type Span } from "../project/claims.ts";
import { remember, unique } from "../support/collections.ts";
import { applyEdits, type Edit } from "../support/edits.ts";
import { escapeRegExp } from "../support/text.ts";
import { ADDRESSES } from "./renaming/addresses.ts";
import { copiedNames } from "./renaming/copied-names.ts";
import { isLock } from "./renaming/locks.ts";
import { isWholeWord, nameFinder, type Pair, spellingPairs } from "./renaming/words.ts";

export type Rename = (text: string) => string;

const renamers = new WeakMap<ResolvedApp, Renamer>();
const projectClaims = new WeakMap<BaseProject, readonly Claim[]>();

export function renamerOf(project: BaseProject, app: ResolvedApp): Renamer {
  return remember(renamers, app, () => new Renamer(project, app));
}

/** A text with none of these is renamed for no app. */
export function renamedSpellings({ blueprint, name, packages }: BaseProject): string[] {
  const { mode } = blueprint.renaming;
  const own = mode === "careful" ? (packages.ownSpellings?.(name) ?? []) : [];
  return mode === "off" ? [] : unique([...Object.values(name), ...own]);
}

export class Renamer {
  /** All that the edits depend on besides a file's text and path. */
  readonly inputs: unknown;
  /** The claims that hold in the project's mode. */
  readonly claims: readonly Claim[];
  /** The claims that it passes over. */
  readonly ignoredClaims: readonly Claim[];
  private readonly findInText: (text: string) => Edit[];
  private readonly findInPath: (path: string) => Edit[];

  constructor(project: BaseProject, app: ResolvedApp) {
    const { mode } = project.blueprint.renaming;
    const isCareful = mode === "careful";
    const usual = spellingPairs(project.name, app.name);
    const pairs = renamedSpellings(project).map(
      (spelling): Pair => usual.find(([from]) => from === spelling) ?? [spelling, app.name.camel],
    );
    const find = mode === "off" ? (): Edit[] => [] : nameFinder(pairs, app.name);
    this.findInText = isCareful ? (text) => find(text).filter((edit) => isWholeWord(text, edit)) : find;
    // Uniform renames only one spelling in paths. Careful renaming treats a path like the texts that refer to it.
    this.findInPath = mode === "plain" ? nameFinder(pairs.slice(0, 1), app.name) : this.findInText;

    const all = mode === "off" ? [] : remember(projectClaims, project, () => claimsOf(project));
    this.claims = isCareful
      ? [...all, ...copiedNames(project, app)]
      : all.filter(({ strength }) => strength === "firm");
    this.ignoredClaims = all.filter((claim) => !this.claims.includes(claim));
    this.inputs = [mode, pairs, this.claims.map(({ key }) => key)];
  }

  /** For the text of the file at `path` in the Base Project. */
  edits(text: string, path: string): Edit[] {
    return isLock(path) ? [] : this.unclaimed(this.findInText(text), text, path);
  }

  /** For a name that stands alone, such as a module's. */
  readonly name: Rename = (name) => applyEdits(name, this.edits(name, ""));

  readonly path: Rename = (path) => {
    const edits = this.findInPath(path);
    return edits.length === 0 ? path : applyEdits(path, this.unclaimed(edits, path, ""));
  };

  private unclaimed(edits: Edit[], text: string, path: string): Edit[] {
    if (edits.length === 0) return edits;
    const spans = this.claims.flatMap((claim) => claimedSpans(claim, text, path));
    if (spans.length === 0) return edits;
    const isClaimed = maskOf(text, spans);
    return edits.filter(({ start, end }) => !isClaimed[start] && !isClaimed[end - 1]);
  }
}

export function claimedSpans(claim: Claim, text: string, path: string): readonly Span[] {
  return looksIn(claim, path) ? claim.find(text, path) : [];
}

function claimsOf({ blueprint, claims }: BaseProject): Claim[] {
  const kept = blueprint.renaming.keep.map((text) =>
    claimMatches(new RegExp(escapeRegExp(text), "g"), { what: "kept text", strength: "firm" }),
  );
  return [...kept, ...claims(), ...ADDRESSES];
}
