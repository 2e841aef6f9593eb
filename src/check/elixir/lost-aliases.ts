/** A cut can take an `alias`, or a nested module, and leave the code that relies on the short name. */
import type { ChosenFile } from "../../eject/choose-files.ts";
import type { EjectedApp } from "../../eject/eject-app.ts";
import type { ModuleUse } from "../../elixir/modules/outline.ts";
import type { ElixirReader } from "../../elixir/modules/reader.ts";
import { mayComeFromOutside } from "../../elixir/modules/standard-library.ts";
import type { AppModules } from "./app-modules.ts";

interface LostAlias {
  readonly use: ModuleUse;
  /** What the name stands for in the Base Project. */
  readonly meant: string;
}

export function lostAliases(ejected: EjectedApp, modules: AppModules, path: string, reader: ElixirReader): LostAlias[] {
  const file = ejected.files.get(path);
  const source = ejected.project.snapshot.resolve((ejected.choice.get(path) as ChosenFile).source);
  if (!source || !file?.steps?.some((step) => step !== "renaming")) return [];
  const meanings = new Map<string, string>();
  const spelledOut = new Set<string>();
  for (const { written, module } of reader.parse(source.blob).outline?.uses ?? []) {
    if (written === module) spelledOut.add(modules.rename(written));
    else meanings.set(modules.rename(written), module);
  }
  return (reader.parse(file.blob).outline?.uses ?? []).flatMap((use) => {
    const meant = use.written === use.module && !spelledOut.has(use.written) ? meanings.get(use.written) : undefined;
    if (meant === undefined || mayComeFromOutside(use.module, ejected.app.mixDeps)) return [];
    return modules.index.definitionsOf(use.module).length > 0 || modules.isSettledElsewhere(use)
      ? []
      : [{ use, meant }];
  });
}
