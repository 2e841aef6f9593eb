import { checkPaths } from "../eject/check-paths.ts";
import { type Choice, chooseFiles } from "../eject/choose-files.ts";
import { type EjectedTree, ejectApp } from "../eject/eject-app.ts";
import { warnOfMovedOriginals } from "../eject/overrides.ts";
import { type EjectedFile, Transformer } from "../eject/transform.ts";
import type { BaseProject, ResolvedApp } from "../project/base-project.ts";
import type { Report } from "./findings.ts";

export interface EjectedFiles {
  /** Lacks the chosen files that could not be transformed. */
  readonly files: EjectedTree;
  readonly choice: Choice;
}

export interface EjectedApp extends EjectedFiles {
  readonly project: BaseProject;
  readonly app: ResolvedApp;
}

/** Ejects as much as can be, so that one broken fence does not hide the app's other problems. */
export function ejectForCheck(project: BaseProject, app: ResolvedApp, report: Report): EjectedFiles | undefined {
  const whole = report.attempt(() => ejectApp(project, app));
  if (whole) {
    whole.warnings.forEach(report.warn);
    return whole;
  }
  return report.attempt(() => {
    const choice = chooseFiles(project, app);
    const transformer = new Transformer(project, app, report.warn);
    const files = new Map<string, EjectedFile>();
    report.attempt(() => checkPaths(choice, report.warn));
    warnOfMovedOriginals(project, choice, report.warn);
    for (const [path, file] of choice) report.attempt(() => files.set(path, transformer.transform(file)));
    report.attempt(() => transformer.fences.checkSlotsExist());
    return { files, choice };
  });
}
