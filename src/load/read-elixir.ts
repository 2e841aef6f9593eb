import { uniformConfigFiles } from "../elixir/blueprint/config-files.ts";
import type { ElixirProject } from "../elixir/blueprint/read.ts";
import type { Snapshot } from "../git/snapshot.ts";
import type { Blueprint } from "../project/model.ts";

/** Gives nothing, and loads nothing, for a project that has no Elixir Blueprint, manifest or template. */
export async function readElixir(
  snapshot: Snapshot,
  manifestPaths: readonly string[],
  { templates, ejectWith, preserve }: Partial<Blueprint>,
): Promise<ElixirProject | undefined> {
  const hasTemplates = templates !== undefined && snapshot.under(templates).some((path) => path.endsWith(".eex"));
  if (manifestPaths.length === 0 && !hasTemplates && uniformConfigFiles(snapshot).length === 0) return undefined;
  const [{ loadElixirParser }, { readElixirProject }] = await Promise.all([
    import("../elixir/parser.ts"),
    import("../elixir/blueprint/read.ts"),
  ]);
  return readElixirProject(
    snapshot,
    await loadElixirParser(),
    manifestPaths,
    ejectWith && { statesPreserve: preserve !== undefined },
  );
}
