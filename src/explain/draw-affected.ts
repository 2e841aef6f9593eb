import type { AffectedApp } from "../affected/find-affected.ts";
import type { BaseProject } from "../project/base-project.ts";
import { count } from "../support/text.ts";
import { type Graph, type GraphNode, graphOfPaths, node } from "./graph.ts";
import { fitsMermaid, toMermaid } from "./mermaid.ts";

/**
 * The ways from affected apps to what changed, as the source of a Mermaid diagram that GitHub can render.
 * Nothing when no app is affected.
 */
export function drawAffected(project: BaseProject, apps: readonly AffectedApp[]): string | undefined {
  if (apps.length === 0) return undefined;
  const paths = apps.flatMap(({ name, reasons }) => {
    // Many files of one lib give the same path.
    const own = reasons.map((reason) => pathOf(project, name, reason));
    return [...new Map(own.map((path) => [JSON.stringify(path), path])).values()];
  });
  const firstOf = (shown: number): Graph => {
    const hidden = new Set(paths.slice(shown).map(([app]) => app?.id)).size;
    const note = hidden > 0 ? [[node("note", `too large to draw in full for ${count(hidden, "app")}`)]] : [];
    return graphOfPaths([...paths.slice(0, shown), ...note]);
  };
  let [fits, tooMany] = [0, paths.length + 1];
  for (let shown = paths.length; tooMany - fits > 1; shown = (fits + tooMany) >>> 1) {
    if (fitsMermaid(firstOf(shown))) fits = shown;
    else tooMany = shown;
  }
  return toMermaid(firstOf(fits));
}

/** Turns `file -> lib -> ... -> app` around. A reason in other words is about the app itself. */
function pathOf({ libNames, layout }: BaseProject, name: string, reason: string): GraphNode[] {
  const app = node("app", name);
  if (!reason.endsWith(` -> ${name}`)) return [changed(app)];
  const [source = "", ...between] = reason.split(" -> ").slice(0, -1);
  const holdsSource = (owner: string): boolean =>
    layout.foldersOf(owner).some((folder) => source.startsWith(`${folder}/`));
  // A file's name may hold an arrow of its own, and a lib may be gone by now.
  const libs = between.filter((part) => libNames.has(part) || holdsSource(part));
  const [holder, ...askers] = libs.map((lib) => node("lib", lib));
  if (holder) return [app, ...askers.toReversed(), changed(holder)];
  if (holdsSource(name)) return [changed(app)];
  return [app, changed(node("files", source.replace(/\/.*/s, "/")))];
}

function changed(one: GraphNode): GraphNode {
  return { ...one, changed: true };
}
