import type { ChosenFile } from "../../eject/choose-files.ts";
import type { EjectedApp } from "../../eject/eject-app.ts";
import type { ModuleUse } from "../../elixir/modules/outline.ts";
import { ElixirReader } from "../../elixir/modules/reader.ts";
import { loadElixirParser } from "../../elixir/parser.ts";
import { isRegularFile } from "../../git/blob.ts";
import type { BaseProject } from "../../project/base-project.ts";
import { remember } from "../../support/collections.ts";
import type { Report } from "../findings.ts";
import { SourceMap } from "../source-map.ts";
import { AppModules, type Consequence } from "./app-modules.ts";
import { BaseModules } from "./base-modules.ts";
import { brokenSyntax } from "./broken-syntax.ts";
import { lostAliases } from "./lost-aliases.ts";
import { remedyFor } from "./remedy.ts";

const CONSEQUENCES: Record<Consequence, string> = {
  fails: "",
  "may-fail": ": it may not compile",
  named: ": it compiles, but may fail when it runs",
  "not-compiled": ": it fails when this file is loaded or run",
};

/** A use of a module that is not there. */
interface Lack {
  readonly use: ModuleUse;
  readonly outcome: Consequence;
  readonly what: string;
  readonly hint: string;
}

const bases = new WeakMap<BaseProject, BaseModules>();

export async function checkElixir(ejected: EjectedApp, report: Report): Promise<void> {
  const parser = await loadElixirParser();
  const base = remember(bases, ejected.project, () => new BaseModules(ejected.project, new ElixirReader(parser)));
  const modules = new AppModules(ejected, base);
  for (const path of modules.index.files.keys()) {
    const entry = ejected.files.get(path);
    if (!entry || !isRegularFile(entry) || isGeneratorTemplate(path)) continue;
    const broken = brokenSyntax(ejected, path, base.reader);
    if (broken) report.add("error", broken);
    else reportLacks(ejected, path, lacksIn(ejected, modules, path, base.reader), report);
  }
  reportTwinModules(ejected, modules, report);
}

/** Phoenix keeps EEx for its generators here, under names that end in `.ex`. */
function isGeneratorTemplate(path: string): boolean {
  return path.startsWith("priv/templates/");
}

function lacksIn(ejected: EjectedApp, modules: AppModules, path: string, reader: ElixirReader): Lack[] {
  const file = ejected.choice.get(path) as ChosenFile;
  const remedies = new Map<string, string>();
  return [
    ...modules.missingIn(path).map(({ use, definition, outcome }) => ({
      use,
      outcome,
      what: `${definition.module}, which the app does not get`,
      hint: remember(remedies, use.module, () => remedyFor(ejected, modules, file, definition)),
    })),
    ...lostAliases(ejected, modules, path, reader).map(({ use, meant }) => ({
      use,
      outcome: modules.outcomeOf(use, path),
      what: `${meant} by a short name whose alias or definition is cut`,
      hint: "move that out of its fence, or put this code in the same one.",
    })),
  ];
}

function reportLacks(ejected: EjectedApp, path: string, lacks: readonly Lack[], report: Report): void {
  if (lacks.length === 0) return;
  const map = new SourceMap(ejected, path);
  const failing = new Set(lacks.filter(({ outcome }) => outcome === "fails").map(({ use }) => use.module));
  const seen = new Set<string>();
  for (const { use, outcome, what, hint } of lacks) {
    const key = `${use.line} ${use.module}`;
    if (seen.has(key) || (outcome !== "fails" && failing.has(use.module))) continue;
    seen.add(key);
    const { location, rule } = map.trace(use.line, use.written);
    const subject = rule ? `${rule}, in ${map.file.source},` : "this code";
    const message = `${subject} uses ${what}${CONSEQUENCES[outcome]}`;
    report.add(outcome === "fails" ? "error" : "warning", { message, location, hint });
  }
}

/** Renaming can give a shared module the name of one of the app's own. */
function reportTwinModules(ejected: EjectedApp, modules: AppModules, report: Report): void {
  for (const [name, paths] of modules.index.declarers) {
    if (paths.length < 2 || !name.includes(ejected.app.name.camel)) continue;
    const [first, ...others] = modules.index
      .definitionsOf(name)
      .filter(({ path, isConditional }) => !isConditional && modules.isCompiled(path) && ejected.files.has(path));
    const twin = others.find(({ path }) => path !== first?.path);
    if (!first || !twin) continue;
    const { source } = ejected.choice.get(first.path) as ChosenFile;
    report.add("error", {
      message: `once ejected, both this file and ${source} define ${name}`,
      location: new SourceMap(ejected, twin.path).trace(twin.line, name).location,
      hint: "give one of the modules another name, or leave one of the files out.",
    });
  }
}
