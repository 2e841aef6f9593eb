/** Finds `config :base, Uniform, ...`. No other line of the configuration is evaluated. */
import { remember } from "../../support/collections.ts";
import { bounded } from "../eval/budget.ts";
import { applyDirective, asDirective } from "../eval/directives.ts";
import { unsupported } from "../eval/fault.ts";
import { Scope } from "../eval/scope.ts";
import type { Term } from "../eval/term.ts";
import { descendants, keywordsOf, localCall, locationOf, statementsOf } from "../syntax/ast.ts";
import { uniformConfigFiles } from "./config-files.ts";
import type { Runtime } from "./runtime.ts";

/** Evaluates a setting, and gives it to `convert`. */
type Setting = <T>(convert: (value: Term) => T) => T;

/** What `mix uniform.eject` loads, in the order in which one overrides another. */
const USUAL = ["config/config.exs", "config/dev.exs"];

export function readConfig(runtime: Runtime): ReadonlyMap<string, Setting> {
  const paths = uniformConfigFiles(runtime.snapshot);
  const settingsOf = (path: string): [string, Setting][] => bounded(path, { path }, () => readFile(runtime, path));
  const settings = new Map(USUAL.filter((path) => paths.includes(path)).flatMap(settingsOf));
  for (const path of paths.filter((other) => !USUAL.includes(other))) {
    if (settings.has("blueprint") && /^config\/(prod|test|runtime)\.exs$/.test(path)) continue;
    for (const [key, setting] of settingsOf(path)) remember(settings, key, () => setting);
  }
  return settings;
}

function readFile(runtime: Runtime, path: string): [string, Setting][] {
  const settings = new Map<string, Setting>();
  const scope = new Scope(runtime);
  for (const statement of statementsOf(runtime.syntaxOf(path))) {
    const directive = asDirective(statement);
    if (directive?.name === "alias") scope.lexical = applyDirective(directive, scope);
    for (const node of descendants(statement)) {
      const [, key, values] = localCall(node, "config")?.args ?? [];
      if (key?.kind !== "alias" || key.segments.join(".") !== "Uniform" || !values) continue;
      const pairs = keywordsOf(values);
      if (!pairs) throw unsupported("a configuration of Uniform that is not written out as keywords").at(values);
      runtime.files.used.add(path);
      for (const [name, value] of pairs) {
        const isAmbiguous = node !== statement && settings.has(name);
        const own = scope.child();
        const read: Setting = (convert) =>
          bounded(name, locationOf(value), () => {
            if (isAmbiguous) throw unsupported(`a ${name} that depends on a condition`);
            return convert(own.evaluate(value));
          });
        settings.set(name, read);
      }
    }
  }
  return [...settings];
}
