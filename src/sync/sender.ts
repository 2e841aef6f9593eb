import type { FinishedTree } from "../eject/finished-tree.ts";
import type { SourceHistory } from "../git/history.ts";
import type { BaseProject } from "../project/base-project.ts";
import type { Tenant } from "../project/targets.ts";
import type { Sender } from "../reconcile/delivery.ts";
import type { Problem } from "../support/problem.ts";
import { discretionFor } from "./discretion.ts";
import { FileHistory } from "./file-history.ts";
import type { Past } from "./past.ts";
import { stagesAfter } from "./stages.ts";
import { joinVocabularies, shareOf, vocabularyOf } from "./vocabulary.ts";

/** What all the apps of one run share. */
export interface Sources {
  readonly project: BaseProject;
  readonly history: SourceHistory;
  readonly past: Past;
}

/** `reasons` are given where the target's own record gives none. */
export function senderOf(
  sources: Sources,
  route: Tenant,
  { files, ejected }: FinishedTree,
  reasons: readonly string[],
): Sender {
  const [{ project, history, past }, { app, target }] = [sources, route];
  const discretion: Sender["discretion"] = async (since, paths) => {
    const earlier = await past.vocabulary(app, since, target.changelog || target.commits === "each");
    return discretionFor({
      all: joinVocabularies([vocabularyOf(project, project.snapshot.paths), earlier.all]),
      own: joinVocabularies([shareOf(project, app, ejected?.choice), earlier.own]),
      seen: [...files.keys(), ...paths],
    });
  };
  let checking: ReturnType<Sender["check"]> | undefined;
  return {
    history,
    hasApp: (name) => project.manifests.has(name),
    wasRenamed: (name, since) => past.wasRenamed(name, app, since),
    isHeldBy: (listing) => {
      const isOnlyThere = (path: string): boolean => listing.has(history.repository.prefix + path) && !files.has(path);
      const manifests = project.manifests.get(app) ?? [];
      return manifests.some(({ path }) => isOnlyThere(path)) && project.blueprint.sources().some(isOnlyThere);
    },
    check: () => {
      checking ??= check(ejected);
      return checking;
    },
    ejectEarlier: (commit, name = app) => past.eject(name, commit),
    versionsAfter: (since, paths) => new FileHistory(history, project, app).versionsAfter(since, paths),
    explain: async (since, paths) => {
      const explanation = await past.explain(app, since, paths, target.changelog);
      return explanation.reasons.length > 0 ? explanation : { ...explanation, reasons };
    },
    discretion,
    stagesAfter: (delivered) => stagesAfter(sources, route, delivered, (since) => discretion(since, [])),
  };
}

/** Parsing an app's code takes longer than delivering it, so this waits until its findings are needed. */
async function check(ejected: FinishedTree["ejected"]): ReturnType<Sender["check"]> {
  const findings = ejected ? await (await import("../check/check-project.ts")).checkEjection(ejected) : [];
  const of = (wanted: string): Problem[] =>
    findings.flatMap(({ severity, problem }) => (severity === wanted ? problem : []));
  return { errors: of("error"), warnings: of("warning") };
}
