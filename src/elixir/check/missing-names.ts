/** What code and Mix's settings name by an atom or a string: applications, compilers, tasks and an umbrella. */

import { spell } from "../../project/names.ts";
import { MIX_EXS } from "../mix/read-project.ts";
import type { Mention } from "../modules/outline.ts";
import type { MixSettings, Setting } from "../packages/mix-settings.ts";
import type { AppModules, Code } from "./app-modules.ts";
import type { Consequence, Lack } from "./lack.ts";
import { missingPath } from "./missing-files.ts";
import type { AppPackages } from "./packages.ts";
import { remedyFor } from "./remedy.ts";

type Finding = Omit<Lack, "line"> | undefined;

/** The script of `mix run`, and the folder of `mix cmd --cd`. */
const PATH_IN_STEP = /^run (?:-\S+ )*([\w./-]+\.exs?)(?: |$)|^cmd --cd ([\w./-]+) /;
const UMBRELLA_HINT =
  "an app is a Mix project by itself. Take this out with a uniform:remove fence or a `modify` rule, and bring the code in as a lib or as a dep from Hex or git.";

export function missingByName(code: Code, modules: AppModules, packages: AppPackages): Lack[] {
  const names = new Names(code, modules, packages);
  const { reader } = modules.base;
  const lacks = findAt(reader.outline(code.blob, code.path)?.mentions, (mention) => names.mentioned(mention));
  if (code.path === MIX_EXS && packages.mix) return [...lacks, ...names.inSettings(packages.mix.settings)];
  if (!`/${code.path}`.endsWith("/.formatter.exs")) return lacks;
  const imports = findAt(reader.formatterDeps(code.blob), ({ value }) =>
    packages.lackOf(value, code.path, "stops `mix format`, since it imports from", "said"),
  );
  return [...lacks, ...imports];
}

function findAt<T extends { line: number }>(items: readonly T[] = [], find: (item: T) => Finding): Lack[] {
  return items.flatMap((item) => {
    const lack = find(item);
    return lack ? [{ ...lack, line: item.line }] : [];
  });
}

class Names {
  constructor(
    private readonly code: Code,
    private readonly modules: AppModules,
    private readonly packages: AppPackages,
  ) {}

  mentioned({ kind, name }: Mention): Finding {
    if (kind === "task") return this.task(name, `runs the task "${name}"`, "said");
    const [need, consequence] = kind === "configured" ? ["configures", "said" as const] : ["needs", "named" as const];
    return this.packages.lackOf(name, this.code.path, need, consequence);
  }

  inSettings({ applications, compilers, steps, paths, siblings }: MixSettings): Lack[] {
    return [
      ...findAt(applications, ({ key, value }) =>
        this.packages.lackOf(value, MIX_EXS, key === "releases" ? "puts in a release" : `lists in ${key}`, "fails"),
      ),
      ...findAt(compilers, ({ value }) => this.task(`compile.${value}`, `runs the compiler :${value}`, "fails")),
      ...findAt(steps, (step) => this.step(step)),
      ...findAt(paths, (setting) => this.path(setting)),
      ...findAt(siblings, ({ value }) => ({
        missing: value,
        what: `depends on "${value}" in an umbrella, which the app is no part of`,
        consequence: "fails",
        hint: UMBRELLA_HINT,
      })),
    ];
  }

  private step({ value, alias }: Setting): Finding {
    const consequence = alias === "compile" ? "fails" : "said";
    const need = `gives the alias "${alias}"`;
    const [, script, folder] = PATH_IN_STEP.exec(value) ?? [];
    const path = script ?? folder;
    if (path !== undefined) return missingPath(this.code, this.modules, path, `${need} the path`, consequence);
    const [task = ""] = value.trim().split(" ");
    // Within itself, an alias stands for the task of its name.
    if (task === alias) return this.realTask(task, `${need} the task "${task}"`, consequence);
    return this.task(task, `${need} the task "${task}"`, consequence);
  }

  private task(name: string, need: string, consequence: Consequence): Finding {
    const { mix, base } = this.packages;
    if (mix?.settings.aliases.has(name)) return undefined;
    const real = this.realTask(name, need, consequence);
    const isKnown = real || base.owners.ofTask(name) || /^(?:test|compile|format|release|run|deps\..*)$/.test(name);
    if (isKnown || !base.mix?.settings.aliases.has(name)) return real;
    const hint = "move that alias out of its fence, or put this code in the same one.";
    return { missing: name, what: `${need}, an alias that is cut`, consequence, hint };
  }

  private realTask(name: string, need: string, consequence: Consequence): Finding {
    const { modules, code } = this;
    const module = ["Mix", "Tasks", ...name.split(".").map((part) => spell(part).camel)].join(".");
    const definition = modules.lackedDefinition(module, code.path);
    if (definition) {
      const hint = remedyFor(modules.ejected, modules, modules.fileAt(code.path), definition);
      return { missing: module, what: `${need}, but the app does not get ${definition.module}`, consequence, hint };
    }
    const owner = this.packages.base.owners.ofTask(name);
    if (owner === undefined || modules.index.definitionsOf(module).length > 0) return undefined;
    return this.packages.lackOf(owner, code.path, `${need}, of`, consequence);
  }

  private path({ key, value }: Setting): Finding {
    const isNeeded = key === "config_path" || key === "apps_path";
    if (!/^\.\.(?:\/|$)/.test(value))
      return missingPath(this.code, this.modules, value, `sets ${key} to`, isNeeded ? "fails" : "said");
    return {
      missing: value,
      what: `sets ${key} to ${value}, which is outside the app`,
      consequence: isNeeded ? "fails" : "said",
      hint: UMBRELLA_HINT,
    };
  }
}
