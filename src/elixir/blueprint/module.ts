/** Turns a Blueprint module into rules. */
import type { App, Blueprint, FileRule, Modifier, PerApp } from "../../project/model.ts";
import { remember } from "../../support/collections.ts";
import { bounded } from "../eval/budget.ts";
import { isBlueprintUse } from "../eval/define.ts";
import { expected, options, text } from "../eval/expect.ts";
import { raised } from "../eval/fault.ts";
import { type Definition, type Form, type Module, Scope } from "../eval/scope.ts";
import { Fun } from "../eval/term.ts";
import { flatten, wrap } from "../stdlib/list.ts";
import { projectPath } from "../stdlib/project-files.ts";
import { type Ast, type Call, descendants, locationOf } from "../syntax/ast.ts";
import { appTerm, extraOf } from "./app-term.ts";
import { DepsReader, section } from "./deps.ts";
import { fileForms } from "./file-rules.ts";
import { readModifier } from "./modify.ts";
import { Filters, perPath } from "./per-path.ts";
import type { Runtime } from "./runtime.ts";

export type UserModule = Module & { readonly definition: Definition };

export function readBlueprintModule(runtime: Runtime, module: UserModule): Partial<Blueprint> {
  const filters = new Filters(runtime.files);
  const { statements, node } = module.definition;
  const deps = new DepsReader(runtime.files, filters);
  const modifiers: PerApp<Modifier>[] = [];
  const sections: PerApp<readonly FileRule[]>[] = [];
  let templates: string | undefined;

  const use: Form = (call, scope) => {
    if (!isBlueprintUse(call, scope.lexical)) return new Scope(runtime).evaluate(call);
    const folder = options(call.args[1] ? scope.evaluate(call.args[1]) : [], "templates").templates ?? null;
    templates = folder === null ? undefined : projectPath(text(folder));
    return null;
  };
  const words = new Map<string, Form>([
    ["use", use],
    ["deps", (call, scope) => deps.read(call, scope)],
    ["base_files", adding(sections, (call, scope) => baseFiles(runtime, call, scope.child()))],
    ["modify", adding(modifiers, (call, scope) => readModifier(call, scope, filters))],
  ]);
  bounded(module.name, locationOf(node), () => {
    if (!statements.some((statement) => isBlueprintUse(statement.node, statement.lexical))) {
      throw raised(`${module.name} is not a Blueprint`, "start the module with `use Uniform.Blueprint`.");
    }
    const scope = new Scope(runtime);
    for (const statement of statements) {
      scope.lexical = { ...statement.lexical, forms: words };
      scope.evaluate(statement.node);
    }
  });

  return {
    ...callbacks(runtime, module, filters),
    ...(templates === undefined ? {} : { templates }),
    always: deps.always,
    libs: deps.libs,
    packageRules: deps.packageRules,
    baseFiles: (app) => sections.flatMap((rulesFor) => rulesFor(app)),
    modifiers: (app) => modifiers.map((modifierFor) => modifierFor(app)).reverse(),
  };
}

function adding<Rule>(rules: Rule[], read: (call: Call, scope: Scope) => Rule): Form {
  return (call, scope) => {
    rules.push(read(call, scope));
    return null;
  };
}

function baseFiles(runtime: Runtime, call: Call, scope: Scope): PerApp<readonly FileRule[]> {
  const [known, location] = [new WeakMap<App | Call, FileRule[]>(), locationOf(call)];
  const isSameForAll = !descendants(call).some((node) => node.kind === "variable" && node.name === "app");
  return (app) =>
    remember(known, isSameForAll ? call : app, () =>
      bounded("base_files", location, () => {
        const rules: FileRule[] = [];
        section(call, scope.child().bind("app", appTerm(app)), fileForms(runtime.files, rules));
        return rules;
      }),
    );
}

/** The names are exact, and the model holds globs. */
export function readPreserve({ definition }: UserModule): string[] {
  const attribute = definition.lexical.attributes.get("preserve");
  if (!attribute) return [];
  return bounded("@preserve", locationOf(attribute.node), () =>
    wrap(attribute.value()).map((name) => {
      if (typeof name !== "string") throw expected("the name of a file or a folder", name);
      return projectPath(name).replace(/[\\*?[\]{}()!+@|]/g, "\\$&");
    }),
  );
}

function callbacks(runtime: Runtime, { functions, definition }: UserModule, filters: Filters): Partial<Blueprint> {
  const callback = (name: string, arity: number): { fun: Fun; node: Ast } | undefined => {
    const [callable, node] = [functions.get(`${name}/${arity}`), definition.places.get(`${name}/${arity}`)];
    return callable && { fun: new Fun(arity, callable), node: node ?? definition.node };
  };
  const [extra, except, targetPath] = [callback("extra", 1), callback("app_lib_except", 1), callback("target_path", 2)];
  const rules: { -readonly [Key in keyof Blueprint]?: Blueprint[Key] } = {};
  if (extra) {
    const location = locationOf(extra.node);
    rules.extra = (app) => bounded("extra/1", location, () => extraOf(extra.fun.call(appTerm(app)), extra.node));
  }
  if (except) {
    const location = locationOf(except.node);
    rules.appLibExcept = (app) =>
      bounded("app_lib_except/1", location, () =>
        flatten(wrap(except.fun.call(appTerm(app)))).map((pattern) => filters.of(pattern, location)),
      );
  }
  if (targetPath) {
    const location = locationOf(targetPath.node);
    rules.targetPath = (app) =>
      perPath(runtime.files, "target_path/2", location, (path) => {
        const target = targetPath.fun.call(path, appTerm(app));
        if (typeof target !== "string") throw expected(`a path for ${path} from target_path/2`, target);
        return target;
      });
  }
  return rules;
}
