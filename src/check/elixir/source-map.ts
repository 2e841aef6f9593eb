import { diffArrays } from "diff";
import { type ChosenFile, isVerbatim } from "../../eject/choose-files.ts";
import { splitLines } from "../../eject/fences/apply-fences.ts";
import { type Rename, textRenamer } from "../../eject/rename.ts";
import type { EjectedFile } from "../../eject/transform.ts";
import { textOf } from "../../elixir/modules/reader.ts";
import { formatLocation, type Location } from "../../support/problem.ts";
import type { EjectedApp } from "../ejected-app.ts";
import { Report } from "../findings.ts";
import { type FencedLine, fencedLines } from "./fenced-lines.ts";

/** Where an ejected line was written. */
interface Provenance {
  readonly location: Location;
  /** Set when that is a rule and not the file: `this slot text` or `this modify rule`. */
  readonly rule?: string;
}

/** Leads from the lines of an ejected file back to the Base Project, through cuts, slots, edits and renaming. */
export class SourceMap {
  readonly file: ChosenFile;
  readonly sourceLines: readonly FencedLine[];
  readonly ejectedLines: readonly string[];
  /** For each ejected line, the source line that it is, if any. */
  readonly origins: (FencedLine | undefined)[] = [];
  readonly rename: Rename;
  private readonly entry: EjectedFile;

  constructor(
    private readonly ejected: EjectedApp,
    path: string,
  ) {
    const { project, app, choice, files } = ejected;
    this.file = choice.get(path) as ChosenFile;
    this.entry = files.get(path) as EjectedFile;
    const isCopy = isVerbatim(this.file);
    const source = project.snapshot.resolve(this.file.source);
    this.rename = isCopy ? (text) => text : textRenamer(project.name, app.name);
    this.sourceLines = fencedLines(source ? textOf(source.blob) : "", app);
    this.ejectedLines = splitLines(textOf(this.entry.blob));
    // Without the lines that are cut, a line cannot be taken for its twin in a fence.
    const kept = this.sourceLines.filter(({ isMarker, cutBy }) => isCopy || !(isMarker || cutBy));
    const before = kept.map(({ text }) => this.rename(text).trimEnd());
    const after = this.ejectedLines.map((text) => text.trimEnd());
    let next = 0;
    for (const { added, removed, count } of diffArrays(before, after)) {
      for (let step = 0; step < count && !removed; step++) this.origins.push(added ? undefined : kept[next + step]);
      if (!added) next += count;
    }
  }

  /** `written` is the text on the ejected line to point at. */
  trace(line: number, written?: string): Provenance {
    const origin = this.origins[line - 1] ?? this.editedLine(line, written);
    if (origin) return { location: this.locate(origin, written) };
    const text = this.ejectedLines[line - 1]?.trim() ?? "";
    return this.slotThatGave(text) ?? this.ruleThatGave(text) ?? { location: { path: this.file.source } };
  }

  locate({ line, text }: FencedLine, written?: string): Location {
    const excerpt = text.trimEnd();
    const match = [...excerpt.matchAll(/[@\w]+(?:\.[A-Z]\w*)*/g)].find(([name]) => this.rename(name) === written);
    const span = match && { column: match.index + 1, length: match[0].length };
    return { path: this.file.source, line, excerpt, ...span };
  }

  /** A source line that a rule or a template changed, but that had the text already. */
  private editedLine(line: number, written: string | undefined): FencedLine | undefined {
    if (written === undefined) return undefined;
    const from = this.origins.slice(0, line).findLast((origin) => origin)?.line ?? 0;
    const to = this.origins.slice(line).find((origin) => origin)?.line ?? Number.POSITIVE_INFINITY;
    return this.sourceLines
      .slice(from, to - 1)
      .find(({ text, cutBy }) => !cutBy && this.rename(text).includes(written));
  }

  private slotThatGave(text: string): Provenance | undefined {
    const { app } = this.ejected;
    const declares = (name: string): boolean =>
      this.sourceLines.some((line) => line.isMarker && line.text.trimEnd().endsWith(`uniform:slot:${name}`));
    const fill = [...app.libRules, ...app.layers]
      .flatMap(({ slots }) => slots?.(app) ?? [])
      .findLast((given) => declares(given.slot.name) && this.rename(given.text ?? "").includes(text));
    return fill && { location: fill.slot.location, rule: "this slot's text" };
  }

  /** Runs the rules that changed the file once more, to see after which of them the text is there. */
  private ruleThatGave(text: string): Provenance | undefined {
    const { project, app } = this.ejected;
    const modifiers = [project.blueprint, ...app.libRules, ...app.layers]
      .flatMap((rules) => rules.modifiers?.(app) ?? [])
      .filter(({ location }) => this.entry.steps?.includes(`modify (${formatLocation(location)})`));
    const tools = { path: this.file.source, applyFences: (unfenced: string): string => unfenced };
    let current = this.sourceLines.map((line) => line.text).join("");
    const timesIn = (whole: string): number => this.rename(whole).split(text).length;
    const timesBefore = timesIn(current);
    const giver = modifiers.find((modifier) => {
      current = new Report().attempt(() => modifier.apply(current, tools)) ?? current;
      return timesIn(current) > timesBefore;
    });
    const location = (giver ?? modifiers.at(-1))?.location;
    return location && { location, rule: "this modify rule" };
  }
}
