/** The project's text as `init` reads it. What a fence holds is not for every app, so it is set apart. */
import { commentsIn } from "../../eject/fences/comments.ts";
import { MAY_HOLD_MARKER, type Marker, readMarker } from "../../eject/fences/markers.ts";
import type { Snapshot } from "../../git/snapshot.ts";
import { remember } from "../../support/collections.ts";
import { ErrorCollector } from "../../support/problem.ts";

export interface Source {
  /** Empty for a file that is no text. */
  readonly whole: string;
  /** With an empty line for each fenced one. */
  readonly open: string;
  /** The innermost fence around each line that is in one. Lines count from 1. */
  readonly fences: ReadonlyMap<number, Marker>;
  readonly hasMarker: boolean;
}

export class Sources {
  private readonly known = new Map<string, Source>();

  constructor(private readonly snapshot: Snapshot) {}

  of(path: string): Source {
    return remember(this.known, path, () =>
      readSource(path, new ErrorCollector().attempt(() => this.snapshot.readText(path)) ?? ""),
    );
  }

  text(paths: readonly string[]): string {
    this.snapshot.preload(paths.filter((path) => !this.known.has(path)));
    return paths.map((path) => this.of(path).open).join("\n");
  }

  /** The same without comment lines. */
  code(paths: readonly string[]): string {
    return withoutComments(this.text(paths));
  }

  /** The apps that fences name, which may have no manifest yet. */
  fencedApps(paths: readonly string[]): string[] {
    return paths.flatMap((path) =>
      [...this.of(path).fences.values()].flatMap(({ kind, name }) => (kind === "app" ? name : [])),
    );
  }
}

export function withoutComments(text: string): string {
  return text.replace(/^[ \t]*#(?!\{).*/gm, "");
}

function readSource(path: string, text: string): Source {
  const fences = new Map<number, Marker>();
  if (!MAY_HOLD_MARKER.test(text)) return { whole: text, open: text, fences, hasMarker: false };
  const comments = commentsIn(path, text);
  const around: Marker[] = [];
  let hasMarker = false;
  const lines = text.split("\n").map((line, index) => {
    const marker = readMarker(line, comments)?.marker;
    hasMarker ||= marker !== undefined;
    // At first every app gets the Mix deps that only a fence names, and so their blocks too.
    if (marker?.kind === "app" || marker?.kind === "lib" || marker?.kind === "remove") {
      if (marker.closes) around.pop();
      else around.push(marker);
    }
    const fence = around.findLast(({ kind }) => kind !== "lib") ?? around.at(-1);
    if (fence) fences.set(index + 1, fence);
    return fence ? "" : line;
  });
  return { whole: text, open: lines.join("\n"), fences, hasMarker };
}
