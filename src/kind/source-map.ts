import type { ChosenFile } from "../eject/choose-files.ts";
import type { EjectedApp } from "../eject/eject-app.ts";
import type { Writer } from "../eject/origins/draft.ts";
import { originsIn } from "../eject/origins/file-origins.ts";
import type { LineOrigin } from "../eject/origins/line-origins.ts";
import { renamerOf } from "../eject/rename.ts";
import type { Location } from "../support/problem.ts";

export const WRITERS: Readonly<Record<Writer["kind"], string>> = { rule: "this modify rule", slot: "this slot's text" };

/** Where a text on an ejected line was written. */
interface Provenance {
  readonly location: Location;
  /** Set when that is in the configuration and not in the file. */
  readonly rule?: string;
}

/** Points a finding about an ejected file at the place to edit in the Base Project. */
export class SourceMap {
  readonly file: ChosenFile;
  private readonly origins: readonly LineOrigin[];

  constructor(
    private readonly ejected: EjectedApp,
    path: string,
  ) {
    this.file = ejected.choice.get(path) as ChosenFile;
    this.origins = originsIn(ejected, path);
  }

  /** `written` is the text on the ejected line to point at. Lines count from 1. */
  trace(line: number, written?: string): Provenance {
    const origin = this.origins[Math.min(line, this.origins.length) - 1];
    if (!origin) return { location: { path: this.file.source } };
    const { kind, location, changedBy } = origin;
    if (kind === "rule" || kind === "slot") return { location, rule: WRITERS[kind] };
    if (written === undefined) return { location };
    const rename = renamerOf(this.ejected.project, this.ejected.app).name;
    const excerpt = location.excerpt ?? "";
    const match = [...excerpt.matchAll(/[@\w]+(?:\.[A-Z]\w*)*/g)].find(([name]) =>
      [name, rename(name)].includes(written),
    );
    if (match) return { location: { ...location, column: match.index + 1, length: match[0].length } };
    const writer = rename(excerpt).includes(written) ? undefined : changedBy.findLast((step) => step.writer)?.writer;
    return writer ? { location: writer.location, rule: WRITERS[writer.kind] } : { location };
  }
}
