import type { ChosenFile } from "../../eject/choose-files.ts";
import type { EjectedApp } from "../../eject/eject-app.ts";
import { Draft } from "../../eject/origins/draft.ts";
import { originsIn } from "../../eject/origins/file-origins.ts";
import type { LineOrigin } from "../../eject/origins/line-origins.ts";
import type { Pipeline } from "../../eject/steps/pipeline.ts";
import { Lines } from "../../support/lines.ts";
import { ErrorCollector } from "../../support/problem.ts";
import type { DecodedText } from "../../support/text.ts";

/** An ejected text beside its source. */
export class TracedFile {
  readonly source: Lines;
  readonly lines: Lines;
  readonly origins: readonly LineOrigin[];

  constructor(
    ejected: EjectedApp,
    private readonly pipeline: Pipeline,
    /** In the app. */
    readonly path: string,
    readonly file: ChosenFile,
    readonly decodedSource: DecodedText,
    readonly text: string,
  ) {
    this.source = new Lines(decodedSource.text);
    this.lines = new Lines(text);
    this.origins = originsIn(ejected, path);
  }

  /** The index of the source's line behind an ejected one. Nothing for a line that something else wrote. */
  sourceIndexOf(index: number): number | undefined {
    const origin = this.origins[index];
    return origin?.kind === "source" && origin.location.line !== undefined ? origin.location.line - 1 : undefined;
  }

  /** What the steps make of another source. Nothing if they refuse it. */
  ejectFrom(text: string): string | undefined {
    const draft = Draft.of(this.file, { ...this.decodedSource, text });
    return new ErrorCollector().attempt(() => this.pipeline.continueFrom(this.file, draft).text);
  }
}
