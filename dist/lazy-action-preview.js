import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  fitsMermaid,
  toMermaid
} from "./shared-explain-mermaid.js";
import {
  graphOfPaths,
  node
} from "./shared-explain-graph.js";
import {
  checkProject
} from "./shared-check-check-project.js";
import "./shared-project-targets.js";
import {
  diffApp
} from "./shared-affected-diff-app.js";
import {
  context
} from "./shared-actions-github-lib-context.js";
import "./shared-octokit-auth-token-dist-bundle-index.js";
import {
  code,
  codeBlock,
  table,
  text
} from "./shared-github-markdown.js";
import "./shared-undici-index.js";
import "./shared-affected-earlier-project.js";
import "./shared-load-dependency-files.js";
import "./shared-elixir-kind.js";
import "./shared-elixir-load-find-apps.js";
import {
  ejectApp
} from "./shared-eject-check-paths.js";
import "./shared-eject-fences-appended-text.js";
import "./shared-project-references.js";
import "./shared-git-partial-clone.js";
import "./shared-git-credentials.js";
import "./shared-support-network.js";
import "./shared-eject-fences-comments.js";
import "./shared-git-disk.js";
import "./shared-eject-fences-markers.js";
import "./shared-git-run.js";
import "./shared-support-secrets.js";
import "./shared-elixir-blueprint-config-files.js";
import "./shared-project-extra.js";
import "./shared-project-preserve.js";
import "./shared-elixir-load-blank-lines.js";
import "./shared-project-layout.js";
import "./shared-eject-choose-files.js";
import "./shared-eject-renaming-addresses.js";
import "./shared-git-blob.js";
import "./shared-support-edits.js";
import "./shared-project-names.js";
import "./shared-project-claims.js";
import "./shared-project-liquid-conditions.js";
import "./shared-project-numbers.js";
import "./shared-support-paths.js";
import "./shared-project-globs.js";
import {
  count
} from "./shared-support-suggest.js";
import "./shared-support-limits.js";
import "./shared-support-collections.js";
import {
  UserError
} from "./shared-support-problem.js";
import "./shared-runtime.js";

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
function pathOf({ libNames, layout }, name, reason) {
  const app = node("app", name);
  if (!reason.endsWith(` -> ${name}`)) return [changed(app)];
  const [source = "", ...between] = reason.split(" -> ").slice(0, -1);
  const holdsSource = (owner) => layout.foldersOf(owner).some((folder) => source.startsWith(`${folder}/`));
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
