/** Elixir that parses in the Base Project, and no longer does in the app. */
import type { ChosenFile } from "../../eject/choose-files.ts";
import { spellMarker } from "../../eject/fences/markers.ts";
import type { EjectedFile } from "../../eject/transform.ts";
import type { ElixirReader } from "../../elixir/modules/reader.ts";
import { unique } from "../../support/collections.ts";
import type { Problem } from "../../support/problem.ts";
import type { EjectedApp } from "../ejected-app.ts";
import { SourceMap } from "./source-map.ts";

/** Each costs one more parse of the file. */
const MOST_CHANGES_TRIED = 40;

/** One place where the ejected file differs from its source. */
interface Change {
  /** The ejected lines that are new, as indices. */
  readonly start: number;
  readonly end: number;
  /** The source's lines that went, as indices. */
  readonly sourceStart: number;
  readonly sourceEnd: number;
}

export function brokenSyntax(ejected: EjectedApp, path: string, reader: ElixirReader): Problem | undefined {
  const { blob, steps = [] } = ejected.files.get(path) as EjectedFile;
  const { source, origin } = ejected.choice.get(path) as ChosenFile;
  const isTemplate = origin.rule?.kind === "template";
  if (!isTemplate && steps.every((step) => step === "renaming")) return undefined;
  const { fault } = reader.parse(blob);
  const original = ejected.project.snapshot.resolve(source);
  if (!fault || !original || (!isTemplate && reader.parse(original.blob).fault)) return undefined;

  const map = new SourceMap(ejected, path);
  const message = `${source} is not valid Elixir once ejected: ${fault.cause}`;
  const atFault = map.trace(Math.min(fault.line, map.ejectedLines.length)).location;
  if (isTemplate) return { message, location: atFault, hint: "mend the template, so that it gives whole expressions." };
  const culprit = changesIn(map)
    .flatMap((change) => [...cutsIn(map, change), change])
    .slice(0, MOST_CHANGES_TRIED)
    .find((change) => reader.parses(withoutChange(map, change)));
  const hint = `look at what changed the file: ${steps.join(", ")}.`;
  return { message, location: atFault, hint, ...(culprit && blame(map, culprit)) };
}

function changesIn({ origins, sourceLines }: SourceMap): Change[] {
  const changes: Change[] = [];
  let [start, sourceStart] = [0, 0];
  for (const [end, origin] of [...origins, { line: sourceLines.length + 1 }].entries()) {
    if (!origin) continue;
    const sourceEnd = origin.line - 1;
    if (start < end || sourceStart < sourceEnd) changes.push({ start, end, sourceStart, sourceEnd });
    [start, sourceStart] = [end + 1, origin.line];
  }
  return changes;
}

/** Fences that follow one another make one change, and only one of them may be at fault. */
function cutsIn({ sourceLines }: SourceMap, { start, sourceStart, sourceEnd }: Change): Change[] {
  const gone = sourceLines.slice(sourceStart, sourceEnd);
  return unique(gone.flatMap(({ cutBy }) => cutBy ?? [])).map((fence) => ({
    start,
    end: start,
    sourceStart: fence.line - 1,
    sourceEnd: gone.findLast(({ cutBy }) => cutBy === fence)?.line ?? sourceEnd,
  }));
}

function withoutChange({ ejectedLines, sourceLines }: SourceMap, change: Change): string {
  const restored = sourceLines.slice(change.sourceStart, change.sourceEnd).map(({ text }) => text);
  return [...ejectedLines.slice(0, change.start), ...restored, ...ejectedLines.slice(change.end)].join("");
}

function blame(map: SourceMap, { start, end, sourceStart, sourceEnd }: Change): Partial<Problem> {
  const added = map.ejectedLines.slice(start, end).findIndex((text) => text.trim() !== "");
  if (added !== -1) {
    const { location, rule } = map.trace(start + added + 1);
    return rule ? { location, hint: `${rule} breaks it. Mind its commas, brackets and \`end\`s.` } : {};
  }
  const gone = map.sourceLines.slice(sourceStart, sourceEnd).filter(({ text }) => text.trim() !== "");
  const line = gone.find(({ cutBy }) => cutBy) ?? gone.find(({ isMarker }) => !isMarker);
  if (!line?.cutBy) return line ? { location: map.locate(line) } : {};
  return {
    location: map.locate(line),
    hint: `cutting the block of ${spellMarker(line.cutBy.marker)} breaks it. Put whole expressions inside the fence, each with its comma or its \`end\`.`,
  };
}
