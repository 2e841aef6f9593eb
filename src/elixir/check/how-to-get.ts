/** What to change in the configuration so that an app gets a file or a dep. `user` is the file that needs it. */

import { type ChosenFile, folderFilter } from "../../eject/choose-files.ts";
import type { EjectedApp } from "../../eject/eject-app.ts";
import { formatLocation, type Location } from "../../support/problem.ts";
import { folderFiles } from "../load/layout.ts";

/** `entry` is what a rule should name, where `path` is one file of several. */
export function whyNotChosen(ejected: EjectedApp, user: ChosenFile, path: string, entry: string = path): string {
  const { project, app } = ejected;
  const lib = path.split("/")[1] ?? "";
  if (!project.libNames.has(lib) || !folderFiles(project.snapshot, lib).includes(path))
    return `no rule ejects ${entry}. Add \`file: ${entry}\` to base_files, or to the files of a lib.`;
  if (lib !== app.id && !app.deps.lib.has(lib)) return howToGet(ejected, user, "lib", lib);

  const { key, filters: [filter] = [] } = folderFilter(project, app, lib)(path) ?? {};
  const location = filter?.location ?? project.graph.rulesOf(lib)[0]?.lib.location;
  if (!key || !location)
    return `a rule with \`to\` takes ${path} from its place. \`uniform-eject explain\` tells which.`;
  if (key === "only") return `add ${path} to \`only\` of the lib "${lib}" at ${at(location)}.`;
  return `${path} is left out by \`${key}\` at ${at(location)}. Narrow that rule, or put this code in a uniform:remove fence.`;
}

export function howToGet(
  { project, app }: EjectedApp,
  { origin }: ChosenFile,
  kind: "lib" | "mix",
  dep: string,
): string {
  const isApp = kind === "lib" && project.manifests.has(dep);
  const fence = `put this code in a uniform:${isApp ? "app" : kind}:${dep} fence`;
  if (isApp) return `it belongs to the app "${dep}". Move it to a lib, or ${fence}.`;
  const add = `add ${dep} to ${kind}_deps`;
  if (origin.lib !== undefined) {
    const location = project.graph.rulesOf(origin.lib)[0]?.lib.location;
    return `${add} of the lib "${origin.lib}" ${location ? `at ${at(location)}` : "in the Blueprint"}, or ${fence}.`;
  }
  const manifest = origin.by === "app" ? app.layers.at(-1)?.path : undefined;
  return manifest ? `${add} in ${manifest}.` : `${add} in the app's manifest, or ${fence}.`;
}

export function at({ path, line }: Location): string {
  return formatLocation({ path, line });
}
