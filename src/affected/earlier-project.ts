import type { Snapshot } from "../git/snapshot.ts";
import { loadProject } from "../load/load-project.ts";
import type { BaseProject } from "../project/base-project.ts";
import { remember } from "../support/collections.ts";
import { UserError } from "../support/problem.ts";

const loaded = new WeakMap<Snapshot, Promise<BaseProject | UserError>>();

/** The project at an earlier commit, or why there is none: nobody can mend that commit now. */
export function loadEarlierProject(snapshot: Snapshot): Promise<BaseProject | UserError> {
  return remember(loaded, snapshot, () =>
    loadProject(snapshot).catch((error: unknown) => {
      if (error instanceof UserError) return error;
      throw error;
    }),
  );
}
