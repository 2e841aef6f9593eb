import type { FileRule, LibRules, PackageRules, PathFilter, Reference } from "../../project/model.ts";
import { blockCall, soleArgument } from "../eval/control.ts";
import { raised } from "../eval/fault.ts";
import type { Form, Scope } from "../eval/scope.ts";
import { flatten } from "../stdlib/list.ts";
import type { ProjectFiles } from "../stdlib/project-files.ts";
import { type Call, locationOf } from "../syntax/ast.ts";
import { referencesTo, referenceTo } from "./app-term.ts";
import { fileForms } from "./file-rules.ts";
import type { Filters } from "./per-path.ts";

type Words = readonly (readonly [string, Form])[];

/** Evaluates the call's `do` block with the words of one section. */
export function section(call: Call, scope: Scope, words: Words): null {
  scope.withForms(new Map(words)).evaluate(blockCall(call).body);
  return null;
}

function names(into: Reference[]): Form {
  return (call, scope) => {
    const argument = soleArgument(call);
    for (const reference of referencesTo(scope.evaluate(argument), argument)) into.push(reference);
    return null;
  };
}

/** Gathers the rules of `deps do ... end`. */
export class DepsReader {
  readonly always = { libDeps: [] as Reference[], packageDeps: [] as Reference[] };
  readonly libs: LibRules[] = [];
  readonly packageRules: PackageRules[] = [];

  constructor(
    private readonly files: ProjectFiles,
    private readonly filters: Filters,
  ) {}

  read(call: Call, scope: Scope): null {
    return section(call, scope, [
      ...this.words(false),
      ["always", (inner, at) => section(inner, at, this.words(true))],
    ]);
  }

  private words(isAlways: boolean): Words {
    const dep =
      (always: Reference[], readRules: (name: Reference, call: Call, scope: Scope) => void): Form =>
      (call, scope) => {
        const [name, block] = call.args;
        if (!name) throw raised(`${call.name} needs a name`);
        const reference = referenceTo(scope.evaluate(name), name);
        if (isAlways) always.push(reference);
        if (block || !isAlways) readRules(reference, call, scope);
        return null;
      };
    return [
      ["lib", dep(this.always.libDeps, this.lib.bind(this))],
      ["mix", dep(this.always.packageDeps, this.mix.bind(this))],
    ];
  }

  private mix(mix: Reference, call: Call, scope: Scope): void {
    const packageDeps: Reference[] = [];
    if (call.args[1]) section(call, scope, [["mix_deps", names(packageDeps)]]);
    this.packageRules.push({ mix, packageDeps });
  }

  private lib(lib: Reference, call: Call, scope: Scope): void {
    const [libDeps, packageDeps, rules]: [Reference[], Reference[], FileRule[]] = [[], [], []];
    const filters: { only?: PathFilter[]; except?: PathFilter[] } = {};
    const filter = (key: "only" | "except"): [string, Form] => [
      key,
      (inner, at) => {
        const argument = soleArgument(inner);
        const written = argument.kind === "list" ? argument.items : [argument];
        const added = written.flatMap((node) =>
          flatten([at.evaluate(node)]).map((pattern) => this.filters.of(pattern, locationOf(node))),
        );
        filters[key] = [...(filters[key] ?? []), ...added];
        return null;
      },
    ];
    const words: Words = [
      ["lib_deps", names(libDeps)],
      ["mix_deps", names(packageDeps)],
      filter("only"),
      filter("except"),
    ];
    if (call.args[1]) section(call, scope, [...words, ...fileForms(this.files, rules)]);
    const { only, except } = filters;
    this.libs.push({
      lib,
      libDeps,
      packageDeps,
      only: only && (() => only),
      except: except && (() => except),
      files: () => rules,
    });
  }
}
