import type { Checks } from "../../kind/kind.ts";
import type { BaseProject } from "../../project/base-project.ts";
import { YAML_NAMES } from "../../project/layout.ts";
import type { Warn } from "../../support/problem.ts";
import { isFixture } from "../imports/imports.ts";
import { mayHoldRequests } from "../imports/read/requests-in.ts";
import { folderOf } from "../imports/resolve/tree.ts";
import { PACKAGE_JSON } from "../locks/settings.ts";
import type { WorkspacePackages } from "../packages.ts";
import { isInstalled } from "../workspace.ts";
import { brokenSyntaxIn, unreadableTsconfig } from "./broken-syntax.ts";
import { Lacks } from "./lacks.ts";
import { reportLacks } from "./report-lacks.ts";

export const WORKSPACE_CHECKS: Checks = {
  filesToRead: ({ snapshot }) => snapshot.paths.filter(mayHoldRequests),
  async checkApp(ejected, report): Promise<void> {
    const lacks = new Lacks(ejected);
    for (const path of ejected.files.keys()) {
      // The files that git needs have no source.
      if (!ejected.choice.has(path)) continue;
      const unreadable = unreadableTsconfig(ejected, path);
      if (unreadable) report.warn(unreadable);
      const broken = brokenSyntaxIn(ejected, path);
      if (broken) report.add("error", broken);
      else reportLacks(ejected, path, lacks.in(path), report);
    }
  },
  checkWhole(project, _choices, warn): void {
    warnOfIdleManifests(project, warn);
    if ((project.packages as WorkspacePackages).lockPath !== undefined) return;
    warn({
      message: "the workspace has no lock, so each app installs whichever versions are newest",
      location: { path: PACKAGE_JSON },
      hint: "run your package manager's install, and commit the lock that it writes. Without one, check cannot tell which outside packages an app loses.",
    });
  },
};

function warnOfIdleManifests({ snapshot, layout }: BaseProject, warn: Warn): void {
  for (const path of snapshot.paths) {
    if (!YAML_NAMES.some((name) => path.endsWith(`/${name}`))) continue;
    if (layout.isConfiguration(path) || isInstalled(path) || isFixture(path)) continue;
    const folder = folderOf(path);
    warn({
      message: `this file marks no app, since ${folder} is no package of the workspace`,
      location: { path },
      hint: snapshot.has(`${folder}/${PACKAGE_JSON}`)
        ? "add the folder to the workspace's list of packages, or delete this file."
        : "put it beside the package.json of the app, or delete it.",
    });
  }
}
