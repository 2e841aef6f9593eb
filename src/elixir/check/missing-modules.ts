/** The uses of modules that the Base Project has, of its own or from a Mix dep, and the app lacks. */

import { remember } from "../../support/collections.ts";
import { isCompiledIn } from "../modules/compilation.ts";
import type { ResolvedUse } from "../modules/resolver.ts";
import type { AppModules, Code } from "./app-modules.ts";
import { whyNotChosen } from "./how-to-get.ts";
import type { Lack } from "./lack.ts";
import type { AppPackages } from "./packages.ts";
import { remedyFor } from "./remedy.ts";

export function missingModules(code: Code, modules: AppModules, packages: AppPackages): Lack[] {
  const { ejected, base } = modules;
  const file = modules.fileAt(code.path);
  const remedies = new Map<string, string>();

  const ofProject = (use: ResolvedUse): Omit<Lack, "line"> | undefined => {
    const definition = modules.lackedDefinition(use.module, code.host?.path ?? code.path);
    if (!definition) return undefined;
    // Where the Base Project itself may be without the module, a package may be what gives it.
    const isCertain = !definition.isConditional && isCompiledIn(base.compilation.always, definition.path);
    return {
      missing: use.module,
      what: `uses ${definition.module}, which the app does not get`,
      consequence: modules.consequenceOf(use, code, !isCertain),
      hint: remember(remedies, use.module, () => remedyFor(ejected, modules, file, definition)),
    };
  };
  const ofErlang = (use: ResolvedUse): Omit<Lack, "line"> | undefined => {
    const source = packages.absentErlang.get(use.module);
    if (source === undefined) return undefined;
    const what = `uses the module in ${source}, which the app does not get`;
    return {
      missing: source,
      what,
      consequence: modules.consequenceOf(use, code),
      hint: whyNotChosen(ejected, file, source),
    };
  };
  const ofPackage = (use: ResolvedUse): Omit<Lack, "line"> | undefined => {
    const owner = packages.base.owners.ofModule(use.module);
    if (!owner || !packages.lacks(owner.name) || modules.index.definitionsOf(use.module).length > 0) return undefined;
    const need = `uses ${use.module}, ${owner.isDoubtful ? "which seems to be of" : "of"}`;
    const lack = packages.lackOf(owner.name, code.path, need, modules.consequenceOf(use, code, owner.isDoubtful));
    return lack && { ...lack, missing: use.module };
  };

  return modules.usesIn(code).flatMap((use) => {
    const lack = ofProject(use) ?? ofErlang(use) ?? ofPackage(use);
    return lack && !modules.isSettledElsewhere(use, code) ? [{ ...lack, line: use.line, written: use.written }] : [];
  });
}
