/** The settings of `config :base, Uniform, ...`, as `mix uniform.eject` would see them. */
import { unique } from "../../support/collections.ts";
import { bounded } from "../eval/budget.ts";
import { same } from "../eval/compare.ts";
import { unsupported } from "../eval/fault.ts";
import type { Term } from "../eval/term.ts";
import { locationOf } from "../syntax/ast.ts";
import { type Assignment, entriesIn } from "./config-entries.ts";
import { uniformConfigFiles } from "./config-files.ts";
import type { Runtime } from "./runtime.ts";

/** Evaluates a setting, and gives it to `convert`. */
type Setting = <T>(convert: (value: Term) => T) => T;

const USUAL = ["config/config.exs", "config/dev.exs"];

export function readConfig(runtime: Runtime): ReadonlyMap<string, Setting> {
  const paths = uniformConfigFiles(runtime.snapshot);
  const seen = new Set<string>();
  const read = (path: string): Assignment[] => {
    // With one file there is no order to find out.
    if (seen.has(path) || !(paths.length > 1 ? runtime.snapshot.has(path) : paths.includes(path))) return [];
    seen.add(path);
    return bounded(path, { path }, () => entriesIn(runtime, path)).flatMap((entry) => {
      if (!("path" in entry)) return [entry];
      const { reach } = entry;
      return read(entry.path).map((inner) =>
        reach === "always" || inner.reach === "never" ? inner : { ...inner, reach },
      );
    });
  };
  const isRun = ({ reach }: Assignment): boolean => reach !== "never";
  const hasBlueprint = (all: readonly Assignment[]): boolean => all.some(({ name }) => name === "blueprint");
  const usual = USUAL.flatMap(read);
  let assignments = usual.filter(isRun);
  // The Blueprint may be named for another environment alone, in which Uniform is then run.
  if (!hasBlueprint(assignments)) {
    const others = [...usual.filter((one) => !isRun(one)), ...paths.flatMap(read)];
    const { file } = others.find(({ name }) => name === "blueprint")?.node.span ?? {};
    const beside = others.filter(({ node }) => node.span.file === file);
    assignments = [
      ...assignments,
      ...beside.map((one): Assignment => (isRun(one) ? one : { ...one, reach: "perhaps" })),
    ];
  }
  const names = unique(assignments.map(({ name }) => name));
  return new Map(names.map((name) => [name, settingOf(assignments, name)]));
}

/** The last one wins. Where a condition decides which that is, all must agree. */
function settingOf(all: readonly Assignment[], name: string): Setting {
  const own = all.filter((one) => one.name === name);
  const lastSure = own.findLastIndex(({ reach }) => reach === "always");
  const [first, ...rivals] = own.slice(Math.max(0, lastSure)) as [Assignment, ...Assignment[]];
  // Uniform cannot run without its Blueprint, so the condition around that one is met.
  const mayBeUnset = lastSure === -1 && !all.some((one) => one.name === "blueprint" && one.line === first.line);
  return (convert) =>
    bounded(name, locationOf((rivals.at(-1) ?? first).node), () => {
      const value = first.evaluate();
      if (mayBeUnset || rivals.some((rival) => !same(rival.evaluate(), value))) {
        throw unsupported(`a ${name} that depends on a condition`);
      }
      return convert(value);
    });
}
