import type { ChosenFile } from "../../eject/choose-files.ts";
import type { EjectedApp } from "../../eject/eject-app.ts";
import { isRegularFile } from "../../git/blob.ts";
import { brokenSyntax, type Grammar } from "../../kind/broken-syntax.ts";
import type { Report } from "../../kind/findings.ts";
import { SourceMap } from "../../kind/source-map.ts";
import type { BaseProject } from "../../project/base-project.ts";
import { remember } from "../../support/collections.ts";
import { ElixirReader } from "../modules/reader.ts";
import { isElixirPath } from "../modules/scan.ts";
import { loadElixirParser } from "../parser.ts";
import { templateKindOf } from "../templates/template-code.ts";
import { AppModules } from "./app-modules.ts";
import { BaseModules } from "./base-modules.ts";
import { reportLacks } from "./lack.ts";
import { lostNames } from "./lost-names.ts";
import { missingFiles } from "./missing-files.ts";
import { missingModules } from "./missing-modules.ts";
import { missingByName } from "./missing-names.ts";
import { AppPackages } from "./packages.ts";
import { Suspects } from "./suspects.ts";
import { unreadFile } from "./unread.ts";

const bases = new WeakMap<BaseProject, BaseModules>();

export async function checkElixir(ejected: EjectedApp, report: Report): Promise<void> {
  const parser = await loadElixirParser();
  const base = remember(bases, ejected.project, () => new BaseModules(ejected.project, new ElixirReader(parser)));
  const modules = new AppModules(ejected, base);
  const packages = new AppPackages(modules);
  const suspects = new Suspects(modules, packages);
  const entries = [...ejected.files].filter(([path, entry]) => holdsCode(path) && isRegularFile(entry));
  ejected.project.snapshot.preload(entries.map(([path]) => modules.fileAt(path).source));
  for (const [path, { blob }] of entries) {
    const broken = isElixirPath(path) && brokenSyntax(ejected, path, grammarOf(base.reader));
    if (broken) {
      report.add("error", broken);
      continue;
    }
    const lacks = modules.codeAt(path, blob).flatMap((code) => {
      const mayLack = suspects.mayLack(code);
      const mayHaveLostNames = suspects.mayHaveLostNames(code);
      const found = [
        ...(mayLack ? missingModules(code, modules, packages) : []),
        ...(mayLack || path === "mix.exs" ? missingByName(code, modules, packages) : []),
        ...(mayHaveLostNames ? lostNames(code, modules) : []),
        ...(isElixirPath(path) ? missingFiles(code, modules, packages) : []),
      ];
      const unread = unreadFile(code, modules, mayLack || mayHaveLostNames);
      if (unread) report.warn(unread);
      return found;
    });
    reportLacks(ejected, path, lacks, report);
  }
  reportTwinModules(ejected, modules, report);
}

/** Phoenix keeps EEx for its generators in `priv/templates`, also under names that end in `.ex`. */
function holdsCode(path: string): boolean {
  return (isElixirPath(path) || templateKindOf(path) !== undefined) && !path.startsWith("priv/templates/");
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

function grammarOf(reader: ElixirReader): Grammar {
  return {
    name: "Elixir",
    ends: "`end`s",
    faultIn: (blob) => reader.parse(blob).fault,
    parses: (text) => reader.parses(text),
  };
}
