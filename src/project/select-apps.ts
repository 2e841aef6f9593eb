import { unique } from "../support/collections.ts";
import type { BaseProject } from "./base-project.ts";
import { liquidCondition } from "./liquid/templates.ts";
import { spell } from "./names.ts";

export interface AppSelection {
  /** In any of the three spellings. All apps when absent. */
  readonly names?: readonly string[];
  /** A Liquid condition. */
  readonly where?: string;
}

/** The names of the chosen apps, sorted. */
export function selectApps(project: BaseProject, { names, where }: AppSelection): string[] {
  const meets = where && liquidCondition(where, { path: "the where option" });
  const chosen = names ? unique(names.map((name) => findApp(project, name))).sort() : project.appNames;
  return chosen.filter((name) => !meets || meets(project.app(name)));
}

/** The app that `dock_watch`, `dock-watch` or `DockWatch` means. */
export function findApp(project: BaseProject, spelling: string): string {
  const meant = project.layout.aliases.get(spelling) ?? spelling;
  const known = project.manifests.has(meant)
    ? meant
    : project.appNames.find((name) => Object.values(spell(name)).includes(spelling));
  return known ?? project.app(spelling).id;
}
