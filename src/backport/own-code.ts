/** The code that only one app gets. */
import type { ChosenFile } from "../eject/choose-files.ts";
import { leftoversIn } from "../eject/fences/leftovers.ts";
import type { ResolvedApp } from "../project/base-project.ts";

/** Whether a line of the source `text`, by its index, is in a file of the app's own or inside its fence. */
export function ownLines(app: ResolvedApp, { origin }: ChosenFile, text: string): (index: number) => boolean {
  if (origin.by === "app") return () => true;
  const fences = leftoversIn([], text).filter(({ marker }) => marker?.kind === "app" && marker.name === app.id);
  return (line) => fences.some(({ index, closedAt = -1 }) => index < line && line <= closedAt);
}
