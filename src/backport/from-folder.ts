import type { EjectedApp } from "../eject/eject-app.ts";
import { SourceHistory } from "../git/history.ts";
import type { Repository } from "../git/repository.ts";
import type { BaseProject } from "../project/base-project.ts";
import { preservedBy } from "../project/preserve.ts";
import { Desired } from "../reconcile/desired.ts";
import { usageError, type Warn } from "../support/problem.ts";
import { FileHistory } from "../sync/file-history.ts";
import { Past } from "../sync/past.ts";
import { senderOf } from "../sync/sender.ts";
import type { Backport } from "./carry-back.ts";
import { carryComparison, withRulesAlone } from "./carry-comparison.ts";
import { openCheckout, withCheckoutCompared } from "./target/checkout.ts";

export interface FolderRequest {
  readonly repository: Repository;
  /** Loaded from a commit of `repository`. */
  readonly project: BaseProject;
  readonly app: string;
  readonly folder: string;
  /** The revision from which the folder was ejected. */
  readonly since?: string;
  readonly warn: Warn;
}

/** It needs no target in the configuration, and contacts none. */
export async function backportFromFolder({
  repository,
  project,
  app,
  folder,
  since,
  warn,
}: FolderRequest): Promise<Backport> {
  const source = project.snapshot.commit as string;
  const history = new SourceHistory(repository);
  const start = since === undefined ? undefined : repository.commit(since);
  if (start !== undefined && !(await history.isAncestor(start, source)))
    throw usageError(`${since} is not in the history of the checked-out commit`);
  const resolved = project.app(app);
  const target = project.target(resolved);
  return withRulesAlone(project, resolved, (tree) => {
    const checkout = openCheckout(folder, target.path);
    const sender = senderOf(
      { project, history, past: new Past(history, project, source, [app]) },
      { app, target },
      tree,
      [],
    );
    const desired = new Desired(tree.files, preservedBy(project.blueprint.preserve(resolved)), target.path);
    const from = { since: start, history: new FileHistory(history, project, app) };
    return withCheckoutCompared({ app, source, desired, sender, warn }, checkout, from, (comparison) =>
      carryComparison(tree.ejected as EjectedApp, history, comparison),
    );
  });
}
