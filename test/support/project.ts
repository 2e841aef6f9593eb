import { ejectApp } from "../../src/eject/eject-app.ts";
import { MODE } from "../../src/git/blob.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { describeProblem } from "../../src/support/describe-problem.ts";
import { problemsOf, UserError } from "../../src/support/problem.ts";
import type { Files } from "./files.ts";
import { snapshotOf } from "./snapshot.ts";

/** A Base Project called `my_base` with one app, `shop`. `blueprint` is the rest of its uniform.yml. */
export function smallProject(blueprint: string, files: Files = {}): Files {
  return { "uniform.yml": `name: my_base\n${blueprint}`, "lib/shop/uniform.yml": "", ...files };
}

/** Ejects in memory. `files` has the form that `readFiles` gives. */
export async function eject(source: Files, app = "shop") {
  const project = await loadProject(snapshotOf(source));
  const ejection = ejectApp(project, project.app(app));
  const files: Files = {};
  for (const [path, { mode, blob }] of ejection.files) {
    const text = blob.read().toString();
    if (mode === MODE.link) files[path] = { link: text };
    else if (mode === MODE.executable) files[path] = { executable: text };
    else files[path] = Buffer.from(text).equals(blob.read()) ? text : blob.read();
  }
  return { files, paths: Object.keys(files).sort(), warnings: ejection.warnings.map(describeProblem), project };
}

/** The error of an ejection that must fail, as the user reads it. */
export async function ejectionError(source: Files, app = "shop") {
  try {
    await eject(source, app);
  } catch (error) {
    if (error instanceof UserError) return problemsOf(error).map(describeProblem).join("\n");
    throw error;
  }
  throw new Error("the ejection succeeded");
}
