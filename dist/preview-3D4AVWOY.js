import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  checkProject
} from "./chunk-JSVZ3GTX.js";
import "./chunk-KOBNDNJE.js";
import {
  graphOfPaths,
  node
} from "./chunk-KPHEARDO.js";
import {
  fitsMermaid,
  toMermaid
} from "./chunk-W7C2FEEM.js";
import {
  diffApp
} from "./chunk-LVXBP6F3.js";
import "./chunk-4WGGC5JU.js";
import {
  context
} from "./chunk-RZQABBK7.js";
import "./chunk-V52EJXNF.js";
import {
  code,
  codeBlock,
  table,
  text
} from "./chunk-7U2MCDE3.js";
import "./chunk-TQFGIOYV.js";
import "./chunk-MVVZDCI6.js";
import {
  ejectApp
} from "./chunk-3MH46FUB.js";
import "./chunk-SZOZX7L2.js";
import "./chunk-VV724ZBR.js";
import "./chunk-OSR2TA7I.js";
import "./chunk-HP3CRBUC.js";
import "./chunk-5ZNXBFR7.js";
import "./chunk-U3VMF3RE.js";
import "./chunk-5RTYVKZ7.js";
import "./chunk-QNK55D5D.js";
import "./chunk-L4QXKZOX.js";
import "./chunk-NWLEOACC.js";
import "./chunk-PSM3K6SN.js";
import "./chunk-I4RHHOID.js";
import "./chunk-6LSG25CE.js";
import "./chunk-O63G27RL.js";
import "./chunk-A5PBJONF.js";
import {
  foldersOf
} from "./chunk-44CP6IYP.js";
import "./chunk-XKOOMJ7R.js";
import {
  count
} from "./chunk-K5ZK5IQC.js";
import "./chunk-QXZP3MJB.js";
import {
  UserError
} from "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";

// src/explain/draw-affected.ts
function drawAffected(project, apps) {
  if (apps.length === 0) return void 0;
  const paths = apps.flatMap(({ name, reasons }) => {
    const own = reasons.map((reason) => pathOf(project, name, reason));
    return [...new Map(own.map((path) => [JSON.stringify(path), path])).values()];
  });
  const firstOf = (shown) => {
    const hidden = new Set(paths.slice(shown).map(([app]) => app?.id)).size;
    const note = hidden > 0 ? [[node("note", `too large to draw in full for ${count(hidden, "app")}`)]] : [];
    return graphOfPaths([...paths.slice(0, shown), ...note]);
  };
  let [fits, tooMany] = [0, paths.length + 1];
  for (let shown = paths.length; tooMany - fits > 1; shown = fits + tooMany >>> 1) {
    if (fitsMermaid(firstOf(shown))) fits = shown;
    else tooMany = shown;
  }
  return toMermaid(firstOf(fits));
}
function pathOf({ libNames }, name, reason) {
  const app = node("app", name);
  if (!reason.endsWith(` -> ${name}`)) return [changed(app)];
  const [source = "", ...between] = reason.split(" -> ").slice(0, -1);
  const holdsSource = (owner) => foldersOf(owner).some((folder) => source.startsWith(`${folder}/`));
  const libs = between.filter((part) => libNames.has(part) || holdsSource(part));
  const [holder, ...askers] = libs.map((lib) => node("lib", lib));
  if (holder) return [app, ...askers.toReversed(), changed(holder)];
  if (holdsSource(name)) return [changed(app)];
  return [app, changed(node("files", source.replace(/\/.*/s, "/")))];
}
function changed(one) {
  return { ...one, changed: true };
}

// src/action/preview.ts
var REASONS_SHOWN = 5;
var APPS_NAMED = 5;
async function preview(job, { apps, considered }) {
  const { project, report, inputs } = job;
  const targets = {
    repositoryOverride: inputs.repository,
    appsAreNamed: typeof inputs.apps !== "string",
    serverUrl: context.serverUrl
  };
  for (const finding of await checkProject(project, considered, targets)) {
    const title = finding.apps.length > APPS_NAMED ? count(finding.apps.length, "app") : finding.apps.join(", ");
    report[finding.severity === "error" ? "fail" : "warn"](finding.problem, title || void 0);
  }
  const rows = [];
  const diffs = [];
  for (const app of apps) {
    const { change, diff } = await previewApp(job, app);
    rows.push([code(app.name), text(change), listReasons(app.reasons)]);
    if (diff) diffs.push(diff);
  }
  if (rows.length > 0) report.add(table(["App", "Codebase", "Why it is affected"], rows));
  const graph = drawAffected(
    project,
    apps.filter(({ reasons }) => reasons.length > 0)
  );
  if (graph) report.add(codeBlock(graph, "mermaid"));
  report.add(...diffs);
}
async function previewApp({ project }, { name, before }) {
  if (project.blueprint.ejectWith) return { change: "unknown until eject_with runs" };
  try {
    if (!before) return { change: `${count(ejectApp(project, project.app(name)).files.size, "file")} in all` };
    const patch = (await diffApp(project, before, name)).toString();
    if (!patch) return { change: "no file changes" };
    const change = `${count(patch.split("\ndiff --git ").length, "file")} changed`;
    return { change, diff: { title: `${name}: ${change}`, content: patch, language: "diff" } };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { change: "cannot be ejected" };
  }
}
function listReasons(reasons) {
  const more = reasons.length > REASONS_SHOWN ? [`and ${reasons.length - REASONS_SHOWN} more`] : [];
  return [...reasons.slice(0, REASONS_SHOWN).map(code), ...more].join("<br>");
}
export {
  preview
};
