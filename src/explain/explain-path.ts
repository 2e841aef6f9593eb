import { type Choice, type ChosenFile, chooseFiles, type FileOrigin, isVerbatim } from "../eject/choose-files.ts";
import { renamerOf } from "../eject/rename.ts";
import { Transformer } from "../eject/transform.ts";
import type { BaseProject, ResolvedApp } from "../project/base-project.ts";
import type { FileRule } from "../project/model.ts";
import { unique } from "../support/collections.ts";
import { ErrorCollector, formatLocation, summarize, UserError } from "../support/problem.ts";
import { askedPath } from "./asked-path.ts";
import { type ExplainedDep, explainDep } from "./explain-deps.ts";
import { explainMissing } from "./missing.ts";
import { type Omission, Omissions } from "./omissions.ts";

export interface ExplainedFile {
  /** In the app. */
  readonly path: string;
  readonly source: string;
  readonly by: FileOrigin["by"];
  /** The lib dep that brings it. */
  readonly lib?: ExplainedDep;
  /** Absent for the standard files, and for those in a lib's or the app's folders. */
  readonly rule?: { readonly kind: FileRule["kind"]; readonly pattern: string; readonly at: string };
  /** What made `path` out of `source`, in order. */
  readonly moves: readonly string[];
  /** What changed the content or the mode, in order. */
  readonly steps: readonly string[];
  readonly verbatim: boolean;
  /** Why the file cannot be transformed. */
  readonly error?: string;
}

export interface PathExplanation {
  readonly app: string;
  readonly path: string;
  readonly ejected: readonly ExplainedFile[];
  readonly left_out: readonly Omission[];
  /** Commands that may still change what is ejected. */
  readonly after_eject: readonly string[];
}

/** `given` is a file or a folder, as the Base Project or the app spells it. */
export function explainPath(project: BaseProject, app: ResolvedApp, given: string): PathExplanation {
  const { blueprint, snapshot } = project;
  const path = askedPath(project, given);
  const isAsked = (candidate: string): boolean => path === "." || `${candidate}/`.startsWith(`${path}/`);
  const choice = chooseFiles(project, app);
  const chosen = [...choice]
    .filter(([place, file]) => isAsked(place) || isAsked(file.source))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  snapshot.preload(chosen.map(([, file]) => file.source));
  const transformer = new Transformer(project, app, choice, () => undefined);
  const ejected = chosen.map(([place, file]) => ({
    path: place,
    ...explainOrigin(project, app, file),
    moves: movesOf(project, app, place, file),
    ...explainContent(transformer, file),
  }));

  const omissions = new Omissions(project, app, choice);
  const sources = unique([
    ...snapshot.paths.filter(isAsked),
    ...chosen.flatMap(([, file]) => replacedBy(file)),
    ...(choice.has(path) ? [] : wouldLandAt(project, app, choice, isAsked)),
  ]).sort();
  const leftOut = sources.flatMap((source) => omissions.of(source) ?? []);
  if (ejected.length + leftOut.length === 0) leftOut.push(explainMissing(snapshot, path, [...choice.keys()]));
  const commands = blueprint.afterEject.map(({ script }) => script);
  return { app: app.id, path, ejected, left_out: leftOut, after_eject: commands };
}

function explainOrigin(
  project: BaseProject,
  app: ResolvedApp,
  { source, origin: { by, lib, rule } }: ChosenFile,
): Pick<ExplainedFile, "source" | "by" | "lib" | "rule"> {
  const dep = lib === undefined ? undefined : app.deps.lib.get(lib);
  return {
    source,
    by,
    lib: dep && explainDep(project, dep),
    rule: rule && { kind: rule.kind, pattern: rule.source, at: formatLocation(rule.location) },
  };
}

function movesOf(project: BaseProject, app: ResolvedApp, path: string, { nominalPath, origin }: ChosenFile): string[] {
  const renamed = renamerOf(project, app).path(nominalPath);
  const moves = origin.rule?.to === undefined ? [] : ["to"];
  if (path === nominalPath) return moves;
  if (path === renamed) return [...moves, "renaming"];
  const isRenamedToo = origin.rule?.kind !== "cp_r" && project.blueprint.targetPath(app)(nominalPath) !== path;
  return [...moves, "target_path", ...(isRenamedToo ? ["renaming"] : [])];
}

/** One file is transformed alone, so that an error in another does not stand in the way. */
function explainContent(
  transformer: Transformer,
  file: ChosenFile,
): Pick<ExplainedFile, "steps" | "verbatim" | "error"> {
  const verbatim = isVerbatim(file);
  try {
    const { steps = [], permissions } = transformer.transform(file);
    const chmod = permissions === undefined ? [] : [`chmod ${permissions.toString(8).padStart(3, "0")}`];
    return { steps: [...steps, ...chmod], verbatim };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { steps: [], verbatim, error: summarize(error.problem) };
  }
}

function replacedBy({ replaces }: ChosenFile): string[] {
  return replaces ? [replaces.source, ...replacedBy(replaces)] : [];
}

/** The files that the app does not get, and that it would have at the path that is asked for. */
function wouldLandAt(
  project: BaseProject,
  app: ResolvedApp,
  choice: Choice,
  isAsked: (path: string) => boolean,
): string[] {
  const [move, rename] = [project.blueprint.targetPath(app), renamerOf(project, app).path];
  const ejected = new Set([...choice.values()].map(({ source }) => source));
  // An Elixir `target_path` need not have a clause for files that are never ejected.
  const ignored = new ErrorCollector();
  return project.snapshot.paths.filter(
    (source) => !ejected.has(source) && isAsked(rename(ignored.attempt(() => move(source)) ?? source)),
  );
}
