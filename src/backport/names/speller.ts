/**
 * Where a target writes the app's name, the Base Project may need its own name, as in `Shop.Repo`, or the app's, as in
 * `Shop.Checkout`. Both give the same ejection, so the proof cannot tell them apart, and precedents decide.
 */
import type { EjectedApp } from "../../eject/eject-app.ts";
import { renamerOf } from "../../eject/rename.ts";
import { isWholeWord } from "../../eject/renaming/words.ts";
import { applyEdits, type Edit } from "../../support/edits.ts";
import { ErrorCollector } from "../../support/problem.ts";
import { AppName, type Mention } from "./mentions.ts";
import { type Precedent, Precedents, shapeKey, stemKey, textKey } from "./precedents.ts";

/** Text for a source, with the stretches of it that the target wrote. The rest is the source's own. */
export interface Rewrite extends Edit {
  readonly written: readonly (readonly [start: number, end: number])[];
}

/** Where the text goes. */
export interface Surroundings {
  /** The file in the app, and the indices of the lines that are replaced there. */
  readonly path: string;
  readonly lines: readonly [start: number, end: number];
  /** The path by which renaming knows the file. */
  readonly nominalPath: string;
  /** Whether only this app gets the source's text at an offset. */
  isOwnAt(offset: number): boolean;
}

/** The word that could mean either. */
export interface Unclear {
  readonly word: string;
}

interface Substitute extends Edit {
  readonly mention: Mention;
  readonly isDoubtful: boolean;
}

export class Speller {
  readonly name: AppName;
  private known: Precedents | undefined;

  constructor(private readonly ejected: EjectedApp) {
    this.name = new AppName(ejected.project, ejected.app);
  }

  get precedents(): Precedents {
    this.known ??= new Precedents(this.ejected, this.name);
    return this.known;
  }

  /** The edits of `source` with the base name put in where it is meant. `rewrites` are in order. */
  respell(source: string, rewrites: readonly Rewrite[], around: Surroundings): Edit[] | Unclear {
    const proposed = rewrites.map((rewrite) => this.substitutesIn(rewrite, around));
    const edited = (chosen: readonly Substitute[][]): Edit[] =>
      rewrites.map(({ start, end, text }, index) => ({ start, end, text: applyEdits(text, chosen[index] ?? []) }));
    if (proposed.every(({ length }) => length === 0)) return edited(proposed);

    // Renaming passes over some texts, such as a URL. There the app's name can only have been meant as it stands.
    const { project, app } = this.ejected;
    const text = applyEdits(source, edited(proposed));
    const renamed = new ErrorCollector().attempt(() => renamerOf(project, app).edits(text, around.nominalPath));
    const results = new Map(renamed?.map(({ start, text }) => [start, text]));
    let growth = 0;
    const chosen = rewrites.map((rewrite, index) => {
      const kept = (proposed[index] as Substitute[]).filter(({ start, end, text, mention }) => {
        const comesBack = results.get(rewrite.start + growth + start) === mention.text;
        growth += text.length - (end - start);
        return comesBack;
      });
      growth += rewrite.text.length - (rewrite.end - rewrite.start);
      return kept;
    });
    const doubtful = chosen.flat().find(({ isDoubtful }) => isDoubtful);
    return doubtful ? { word: doubtful.mention.shape.replace(/^\W|\W$/g, "") } : edited(chosen);
  }

  private substitutesIn({ start, text, written }: Rewrite, around: Surroundings): Substitute[] {
    return this.name.mentionsIn(text).flatMap((mention) => {
      if (!written.some(([from, to]) => from <= mention.start && mention.end <= to)) return [];
      const isOwn = around.isOwnAt(start);
      const followed = this.precedentsFor(mention, around, isOwn);
      const meaning = followed ? (followed[0]?.base ? "base" : "app") : isOwn ? "app" : meaningByForm(text, mention);
      const isDoubtful = meaning === "either" || this.isMixedGroup(mention);
      if (meaning === "app" && !isDoubtful) return [];
      const base = this.baseSpelling(text, mention);
      return { start: mention.start, end: mention.end, text: base, mention, isDoubtful };
    });
  }

  /** Whether one prefix stands for modules of the app and of the Base Project, which no spelling can give. */
  private isMixedGroup({ members }: Mention): boolean {
    const files = members.flatMap((name) => this.precedents.of(name).filter(({ line }) => line === undefined));
    return new Set(files.map(({ base }) => base === undefined)).size > 1;
  }

  /** The nearest precedents that agree: for the same name anywhere, or else for the same shape in like code. */
  private precedentsFor(mention: Mention, around: Surroundings, isOwn: boolean): readonly Precedent[] | undefined {
    const [from, to] = around.lines;
    const isInFile = ({ path }: Precedent): boolean => path === around.path;
    const isReplaced = (one: Precedent): boolean => isInFile(one) && from <= (one.line ?? -1) && (one.line ?? -1) < to;
    const isAlike = (one: Precedent): boolean => one.isOwn === isOwn;
    const named = [...mention.names, ...mention.names.map(stemKey)].map((key) => this.precedents.of(key));
    const ranks = named.flatMap((found) => [
      found.filter(({ line }) => line === undefined),
      found.filter(isReplaced),
      found,
    ]);
    // In the app's own code a module that nobody knows is the app's, whatever the others with its prefix are.
    if (!isOwn || !/^[A-Z].*\.$/.test(mention.shape) || mention.names.length === 0) {
      const shaped = this.precedents.of(shapeKey(mention));
      const alike = shaped.filter(isAlike);
      const unlike = alike.length === 0 ? shaped.filter(({ base }) => base !== undefined) : [];
      ranks.push(shaped.filter(isReplaced), alike.filter(isInFile), alike, unlike);
    }
    return ranks.find((found) => new Set(found.map(({ base }) => base === undefined)).size === 1);
  }

  /** An app's name of one word is the same with hyphens as with underscores, and the base name may not be. */
  private baseSpelling(text: string, mention: Mention): string {
    const spellings = this.name.sources.get(mention.text) as string[];
    const beside = text.charAt(mention.start - 1) + text.charAt(mention.end);
    const joined = spellings.find((spelling) =>
      [..."_-"].some((sign) => beside.includes(sign) && spelling.includes(sign)),
    );
    const commonest = (key: string): string | undefined => {
      const uses = (spelling: string): number => this.precedents.of(key).filter(({ base }) => base === spelling).length;
      return spellings.filter(uses).sort((a, b) => uses(b) - uses(a))[0];
    };
    if (spellings.length === 1) return spellings[0] as string;
    return commonest(shapeKey(mention)) ?? joined ?? commonest(textKey(mention)) ?? (spellings[0] as string);
  }
}

/** For shared code, which has no cause to name one app. But an app may be called by a plain word, such as `shop`. */
function meaningByForm(text: string, mention: Mention): "base" | "app" | "either" {
  if (/[_-]|.[A-Z]/.test(mention.text)) return "base";
  if (!isWholeWord(text, mention)) return "app";
  const isName = /^[A-Z]/.test(mention.text) || /[:"'/@]/.test(text.charAt(mention.start - 1));
  return isName ? "base" : "either";
}
