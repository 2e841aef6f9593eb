import { splitLines } from "../../eject/fences/apply-fences.ts";
import { MAY_HOLD_MARKER, type Marker, readMarker } from "../../eject/fences/markers.ts";
import type { ResolvedApp } from "../../project/base-project.ts";

interface Fence {
  readonly marker: Marker;
  readonly line: number;
}

export interface FencedLine {
  readonly text: string;
  readonly line: number;
  readonly isMarker: boolean;
  /** The outermost fence that keeps the line from the app. */
  readonly cutBy?: Fence;
}

/** The lines of an Elixir source, and what its fences do to each for one app. */
export function fencedLines(source: string, app: ResolvedApp): FencedLine[] {
  const open: Fence[] = [];
  const cuts = ({ marker: { kind, name } }: Fence): boolean =>
    kind === "lib" || kind === "mix" ? !app.deps[kind].has(name) : kind !== "app" || name !== app.name.underscore;
  return splitLines(source).map((text, index) => {
    const read = MAY_HOLD_MARKER.test(text) ? readMarker(text, [{ prefix: "#" }]) : undefined;
    const marker = read && "closes" in read ? read : undefined;
    const isFence = marker && marker.kind !== "slot" && marker.kind !== "deps";
    if (isFence && !marker.closes) open.push({ marker, line: index + 1 });
    const cutBy = open.find(cuts);
    if (isFence && marker.closes) open.pop();
    return { text, line: index + 1, isMarker: marker !== undefined, cutBy };
  });
}
