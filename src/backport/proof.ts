/** Ejects the patched project again, in memory. No command runs. */
import { isDeepStrictEqual } from "node:util";
import { type EjectedApp, ejectApp } from "../eject/eject-app.ts";
import { sameFile } from "../git/blob.ts";
import type { Snapshot } from "../git/snapshot.ts";
import type { BaseProject } from "../project/base-project.ts";
import { unique } from "../support/collections.ts";
import { parentsOf } from "../support/paths.ts";
import { ErrorCollector, summarize, UserError } from "../support/problem.ts";
import { type Amendment, alter, type Left, pathsOf } from "./amendment.ts";
import { affectedAmong } from "./other-apps.ts";
import { reload } from "./reload.ts";
import { FENCE_REFUSAL, fencesIn, foldPath, isTemplatePath } from "./trust.ts";

/** After this many ejections, a group that fails is left whole. */
const MOST_PROOFS = 200;

export interface Proven {
  readonly patched: BaseProject;
  /** The other apps whose codebases change. */
  readonly alsoAffects: readonly string[];
}

export interface Sifted extends Proven {
  readonly carried: readonly Amendment[];
  readonly left: readonly Left[];
}

/** Keeps all the amendments that can be proven together. A group that fails is halved, until the culprits are alone. */
export async function sift(ejected: EjectedApp, amendments: readonly Amendment[]): Promise<Sifted> {
  let proven: Proven = { patched: ejected.project, alsoAffects: [] };
  let [carried, proofs]: [Amendment[], number] = [[], 0];
  const reasons = new Map<Amendment, string>();
  const add = async (offered: readonly Amendment[]): Promise<void> => {
    const group = offered.filter(({ needs }) => !needs || !reasons.has(needs));
    if (group.length === 0) return;
    const verdict = await prove(ejected, [...carried, ...group]);
    if (typeof verdict !== "string") [proven, carried] = [verdict, [...carried, ...group]];
    else if (group.length === 1 || ++proofs > MOST_PROOFS) for (const one of group) reasons.set(one, verdict);
    else for (const half of [group.slice(0, group.length >> 1), group.slice(group.length >> 1)]) await add(half);
  };
  await add(amendments);
  const left = [...reasons].map(([{ path, line }, reason]) => ({ path, line, reason }));
  return { ...proven, carried, left };
}

/** The patched project, or why it will not do. */
async function prove({ project, app, files }: EjectedApp, amendments: readonly Amendment[]): Promise<Proven | string> {
  const name = app.id;
  const alterations = amendments.map(({ inSource }) => inSource);
  const advice = `Edit ${alterations.at(-1)?.path}`;
  try {
    const patched = await reload(project, alter(project.snapshot.files, alterations));
    const refusal = refuseTree(project.snapshot, patched.snapshot, amendments) ?? refuseSettings(project, patched);
    if (refusal) return refusal;
    const result = ejectApp(patched, patched.app(name)).files;
    const wanted = alter(
      files,
      amendments.map(({ inApp }) => inApp),
    );
    const miss = unique([...wanted.keys(), ...result.keys()]).find(
      (path) => !sameFile(wanted.get(path), result.get(path)),
    );
    if (miss !== undefined && project.packages.files.includes(miss))
      return `pruning would not give ${miss} as the target has it. Change the deps in the Base Project's ${miss}`;
    if (miss !== undefined) return `ejecting again would not give ${miss} as the target has it. ${advice}`;
    const alsoAffects = affectedAmong(
      project,
      patched,
      project.appNames.filter((other) => other !== name),
    );
    if ("reason" in alsoAffects) return alsoAffects.reason;
    // Only now have the rules of all apps run, and read all that they read.
    return refuseRules(project, patched) ?? { patched, alsoAffects };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return `the app could not be ejected with this change (${summarize(error.problem)}). ${advice}`;
  }
}

function refuseTree(before: Snapshot, after: Snapshot, amendments: readonly Amendment[]): string | undefined {
  const moves = new Map(amendments.flatMap(({ inSource: one }) => (one.kind === "move" ? [[one.path, one.to]] : [])));
  for (const path of unique(amendments.map(({ inSource }) => inSource.path))) {
    const [old, fresh] = [before.files.get(path), after.files.get(moves.get(path) ?? path)];
    if (fencesIn(old?.blob) !== fencesIn(fresh?.blob)) return `${FENCE_REFUSAL}. Edit ${path}`;
  }
  const added = amendments.flatMap(({ inSource }) => pathsOf(inSource)).filter((path) => !before.has(path));
  if (added.length === 0) return undefined;
  const spellings = new Map<string, Set<string>>();
  for (const path of unique(after.paths.flatMap((file) => [...parentsOf(file), file])))
    spellings.set(foldPath(path), (spellings.get(foldPath(path)) ?? new Set<string>()).add(path));
  for (const path of added) {
    // The file above may be a link, which would lead the new one anywhere.
    const obstacle = parentsOf(path).find((parent) => after.has(parent)) ?? after.under(path)[0];
    if (obstacle !== undefined) return `${obstacle} is in the way of ${path}`;
    const twins = [...parentsOf(path), path]
      .map((part) => spellings.get(foldPath(part)))
      .find((all) => all && all.size > 1);
    if (twins) return `macOS or Windows would take ${[...twins].join(" and ")} for one name`;
  }
  return undefined;
}

/** A package's own files can say what depends on what, and a Blueprint can go by which files exist. */
function refuseSettings(before: BaseProject, after: BaseProject): string | undefined {
  const settingsOf = (project: BaseProject): unknown => [
    project.name,
    [...project.layout.libNames, ...project.layout.aliases],
    project.appNames.map((name) =>
      new ErrorCollector().attempt(() => {
        const [app, { blueprint }] = [project.app(name), project];
        const extra = [...app.extra].map(([key, { data }]) => [key, data]);
        const destination = new ErrorCollector().attempt(() => [blueprint.destination(app)]);
        return [name, app.libDeps, extra, project.target(app), blueprint.preserve(app), destination];
      }),
    ),
  ];
  if (isDeepStrictEqual(settingsOf(before), settingsOf(after))) return undefined;
  return "it would change the project's name, its apps and libs, or an app's deps or settings, which a target may not do";
}

/** By content, so that a link to an ordinary file is no way around. */
function refuseRules(before: BaseProject, after: BaseProject): string | undefined {
  const paths = [before, after].flatMap((project) => [
    ...project.blueprint.sources(),
    // A package's own file says more than its deps, and `refuseSettings` guards those.
    ...[...project.manifests.values()]
      .flat()
      .flatMap(({ path }) => (project.packages.files.includes(path) ? [] : path)),
    ...project.snapshot.under(project.blueprint.templates ?? "\0").filter((path) => isTemplatePath(project, path)),
  ]);
  const rulesIn = ({ blueprint, snapshot }: BaseProject, path: string): string | undefined =>
    blueprint.passages().get(path) ?? snapshot.resolve(path)?.blob.id;
  const changed = paths.find((path) => rulesIn(before, path) !== rulesIn(after, path));
  return changed && `it would change ${changed}, which is part of the Base Project's rules`;
}
