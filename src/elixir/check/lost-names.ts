/** A cut can take an `alias`, an `import` or a nested module, and leave the code that relies on the short name. */
import type { Definition, Outline } from "../modules/outline.ts";
import type { ResolvedUse } from "../modules/resolver.ts";
import { mayComeFromOutside } from "../modules/standard-library.ts";
import { templateKindOf } from "../templates/template-code.ts";
import type { AppModules, Code } from "./app-modules.ts";
import type { Lack } from "./lack.ts";

const HINT = "move that out of its fence, or put this code in the same one.";

/** The same code in the Base Project. */
interface Original {
  readonly outline: Outline;
  readonly host: Definition | undefined;
}

export function lostNames(code: Code, modules: AppModules): Lack[] {
  const { source } = modules.fileAt(code.path);
  const { reader } = modules.base;
  const entry = modules.ejected.project.snapshot.resolve(source);
  const isComparable = entry && templateKindOf(source) === templateKindOf(code.path);
  const outline = isComparable && reader.outline(entry.blob, source);
  if (!outline) return [];
  const original = { outline, host: code.host?.original.definition };
  return [...lostAliases(code, original, modules), ...lostImports(code, original, modules)];
}

function lostAliases(code: Code, { outline, host }: Original, modules: AppModules): Lack[] {
  const meanings = new Map<string, ResolvedUse>();
  const spelledOut = new Set<string>();
  for (const use of modules.base.resolver.usesIn(outline, host)) {
    if (use.written === use.module) spelledOut.add(modules.rename(use.written));
    else meanings.set(modules.rename(use.written), use);
  }
  return modules.usesIn(code).flatMap((use) => {
    const { line, written, module } = use;
    const meant = written === module && !spelledOut.has(written) ? meanings.get(written) : undefined;
    if (!meant || mayComeFromOutside(module, modules.ejected.app.packageDeps)) return [];
    if (modules.index.definitionsOf(module).length > 0 || modules.isSettledElsewhere(use, code)) return [];
    const what = `uses ${meant.module} by a short name whose alias or definition is cut`;
    const consequence = modules.consequenceOf(use, code, meant.isDoubtful);
    return [{ line, written, missing: module, what, consequence, hint: HINT }];
  });
}

function lostImports(code: Code, original: Original, modules: AppModules): Lack[] {
  const { resolver, base, rename } = modules;
  const imported = new Map(
    original.outline.bareCalls.flatMap((call) => {
      const from = base.resolver.importOf(call, original.host);
      return from ? [[rename(call.function), { call, from }] as const] : [];
    }),
  );
  const host = modules.hostOf(code);
  return (base.reader.outline(code.blob, code.path)?.bareCalls ?? []).flatMap((call) => {
    const was = imported.get(call.function);
    if (!was || resolver.importOf(call, host) || host?.functions?.has(call.function)) return [];
    // An import that a rule adds may give the function, and so may Kernel once its own `import` is cut.
    const before = base.resolver.importsAt(was.call, original.host).map(({ module }) => rename(module));
    const isDoubtful =
      before.includes("Kernel") || resolver.importsAt(call, host).some(({ module }) => !before.includes(module));
    const what = `calls ${was.from.module}.${was.call.function}, whose import or definition is cut`;
    const consequence = modules.consequenceOf(call, code, isDoubtful || was.from.isDoubtful);
    return [{ line: call.line, written: call.written, missing: call.function, what, consequence, hint: HINT }];
  });
}
