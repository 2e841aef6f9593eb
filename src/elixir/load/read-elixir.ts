import type { Snapshot } from "../../git/snapshot.ts";
import type { Blueprint } from "../../project/model.ts";
import { uniformConfigFiles } from "../blueprint/config-files.ts";
import type { ElixirProject } from "../blueprint/read.ts";

/** Gives nothing, and loads nothing, for a project that has no Elixir Blueprint, manifest or template. */
export async function readElixir(
  snapshot: Snapshot,
  manifestPaths: readonly string[],
  { templates, ejectWith, preserve }: Partial<Blueprint>,
): Promise<ElixirProject | undefined> {
  const hasTemplates = templates !== undefined && snapshot.under(templates).some((path) => path.endsWith(".eex"));
  if (manifestPaths.length === 0 && !hasTemplates && uniformConfigFiles(snapshot).length === 0) return undefined;
  const [{ loadElixirParser }, { readElixirProject }] = await Promise.all([
    import("../parser.ts"),
    import("../blueprint/read.ts"),
  ]);
  return readElixirProject(
    snapshot,
    await loadElixirParser(),
    manifestPaths,
    ejectWith && { statesPreserve: preserve !== undefined },
  );
}
